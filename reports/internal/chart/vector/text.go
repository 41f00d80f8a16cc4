package vector

import (
	"fmt"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font/opentype"
	"golang.org/x/text/unicode/norm"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/matchbench/matchbench/reports/internal/chart"
)

const fontSize, lineHeight vg.Length = 7, 10

// The font is DejaVu Sans, for its Latin, Greek and Cyrillic letters and its mathematical signs.
var (
	theFont = font.Font{Typeface: "DejaVu Sans", Size: fontSize}
	fonts   = sync.OnceValue(func() *font.Cache {
		face, err := opentype.Parse(dejavusans.TTF)
		if err != nil {
			panic(err) // The font is part of the program.
		}
		return font.NewCache(font.Collection{{Font: font.Font{Typeface: theFont.Typeface}, Face: face}})
	})
)

func textStyle(x text.XAlignment, y text.YAlignment) text.Style {
	return text.Style{Color: chart.Black.With(1), Font: theFont, XAlign: x, YAlign: y, Handler: text.Plain{Fonts: fonts()}}
}

func widthOf(line string) vg.Length { return textStyle(0, 0).Width(line) }

// inOneLine also removes what XML cannot hold.
func inOneLine(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, norm.NFC.String(s))
}

// inTheFont writes a character that a PDF cannot show in its plain form, as J for 𝒥, or else as its code.
func inTheFont(s string) string {
	var out strings.Builder
	for _, r := range inOneLine(s) {
		plain := norm.NFKC.String(string(r))
		switch {
		case !isMissing(r):
			out.WriteRune(r)
		case !strings.ContainsFunc(plain, isMissing):
			out.WriteString(plain)
		default:
			fmt.Fprintf(&out, "[U+%04X]", r)
		}
	}
	return out.String()
}

func isMissing(r rune) bool {
	const lastInPDF = 0xffff // fpdf has codes of two bytes.
	glyph, err := fonts().Lookup(theFont, fontSize).Face.GlyphIndex(nil, r)
	return glyph == 0 || err != nil || r > lastInPDF
}
