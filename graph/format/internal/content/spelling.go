package content

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"github.com/matchbench/matchbench/graph/reading"
)

// Respell makes names readable and comparable, in place. Those that are not UTF-8 are decoded from the likeliest code
// page, and a name that stands in several Unicode forms gets the composed one everywhere. Any other name stays as it is
// written.
func Respell(r *reading.Report, names []string) {
	decodeLegacy(r, names)
	if !slices.ContainsFunc(names, func(name string) bool { return !norm.NFC.IsNormalString(name) }) {
		return
	}
	spelling, isMixed := map[string]string{}, map[string]bool{}
	for _, name := range names {
		composed := norm.NFC.String(name)
		if other, seen := spelling[composed]; seen && other != name {
			isMixed[composed] = true
		}
		spelling[composed] = name
	}
	for i, name := range names {
		if composed := norm.NFC.String(name); isMixed[composed] {
			names[i] = composed
			r.Notef("Unicode forms of one name are one vertex")
		}
	}
}

// codePages has those that spreadsheets and old editors save in, the likeliest first.
var codePages = []struct {
	name string
	page *charmap.Charmap
}{
	{"windows-1252", charmap.Windows1252},
	{"windows-1250", charmap.Windows1250},
	{"macintosh", charmap.Macintosh},
	{"ibm850", charmap.CodePage850},
	{"windows-1251", charmap.Windows1251},
}

func decodeLegacy(r *reading.Report, names []string) {
	legacy := slices.DeleteFunc(slices.Clone(names), utf8.ValidString)
	if len(legacy) == 0 {
		return
	}
	best, least := codePages[0], -1
	for _, candidate := range codePages {
		faults := 0
		for _, name := range legacy {
			faults += oddities(decode(name, candidate.page))
		}
		if least < 0 || faults < least {
			best, least = candidate, faults
		}
	}
	for i, name := range names {
		if !utf8.ValidString(name) {
			names[i] = decode(name, best.page)
		}
	}
	r.Warnf("the file is not UTF-8, and its names were read as %s, such as %.40q: "+
		"if that is wrong, name the code page with --encoding",
		best.name, decode(legacy[0], best.page))
}

// decode keeps distinct names distinct: a byte that the page lacks becomes the character of the same number.
func decode(name string, page *charmap.Charmap) string {
	letters := make([]rune, len(name))
	for i := range letters {
		letters[i] = page.DecodeByte(name[i])
		if letters[i] == utf8.RuneError {
			letters[i] = rune(name[i])
		}
	}
	return string(letters)
}

// oddities counts what is rare in a name that was decoded rightly: symbols, a capital within a word, and two scripts or
// many accents in a row.
func oddities(name string) (count int) {
	previous, accents := ' ', 0
	for _, c := range name {
		if c >= utf8.RuneSelf && unicode.Is(unicode.Latin, c) {
			accents++
		} else {
			accents = 0
		}
		switch {
		case c == '’' || c == '–' || c == '\u00a0':
		case c >= utf8.RuneSelf && !unicode.IsLetter(c):
			count += 2
		case c >= utf8.RuneSelf && unicode.IsUpper(c) && unicode.IsLower(previous), accents > 2:
			count++
		case unicode.IsLetter(c) && unicode.IsLetter(previous) &&
			unicode.Is(unicode.Latin, c) != unicode.Is(unicode.Latin, previous):
			count += 2
		}
		previous = c
	}
	return count
}

// Readable returns a text as UTF-8, for a message.
func Readable(text string) string {
	texts := []string{text}
	decodeLegacy(&reading.Report{}, texts)
	return texts[0]
}
