package table

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// A vocabulary is a kind of heading. It is compiled on first use, since each worker starts the program anew.
type vocabulary func() *regexp.Regexp

func newVocabulary(pattern string) vocabulary {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

var betweenWords = strings.NewReplacer("_", " ", "-", " ", ".", " ", ":", " ")

func normalized(heading string) string {
	return strings.TrimSpace(betweenWords.Replace(strings.ToLower(heading)))
}

func (v vocabulary) has(heading string) bool { return v().MatchString(normalized(heading)) }

func ofVertices(words string) vocabulary {
	return newVocabulary(`^(?:(?:node|vertex|id) ?)?(?:` + words +
		`)(?:s| ?(?:node|vertex))? ?(?:id|name|index)? ?[12ab]?$`)
}

var (
	sourceHeadings = ofVertices(`source|src|from|start|tail|origin|left|row`)
	targetHeadings = ofVertices(`target|tgt|dst|dest|destination|to|end|head|right|col|column`)
	// endHeadings head a column of vertices without saying which end.
	endHeadings = ofVertices(`node|vertex|id|name|first|second|parent|child|person|people|user|item|student|project|school|course|` +
		`supervisor|worker|employee|job|task|shift|applicant|candidate|position|doctor|resident|hospital|donor|patient|recipient|` +
		`agent|machine|author|paper|reviewer|actor|movie|customer|product|buyer|seller|mentor|mentee|driver|rider|team|player|` +
		`man|men|woman|women|gene|protein|city|sender|receiver|teacher|class|tutor|pupil|room|slot|topic|volunteer|role|nurse`)
	weightHeadings = newVocabulary(`^(?:edge ?)?(?:w|wt|weights?|value|val|cost|score)$`)
	// detailHeadings say something of an edge that is not its weight.
	detailHeadings = newVocabulary(`time|date|year|type|label|name|id$`)
	// noCostHeadings are those of the details that a weighted problem does not take for a cost, as it does a time or a bid.
	noCostHeadings = newVocabulary(`stamp|date|year|type|label|name|\bid$`)
	// measureHeadings stand above numbers that describe an edge, so that the columns before them are its ends.
	measureHeadings = newVocabulary(`\b(?:w|wt|weights?|value|val|cost|score|data|dist|distance|length|capacity|rating|rank|count|freq|` +
		`frequency|amount|price|profit|priority|preference|time|timestamp|date|year|type|label|key)$`)
	indexHeadings  = newVocabulary(`^(?:|#|id|index|idx|no|nr|num|number|unnamed +0|row ?(?:id|num|number|names?)|edge(?: ?id)?|pair|x)$`)
	choiceHeadings = newVocabulary(`choice|pref|option|neighbou?r|wish|pick|friend|alternative|wahl|wunsch|choix|voeu`)
	totalHeadings  = newVocabulary(`^(?:totals?|sums?|grand total|all)$`)
	ordinals       = newVocabulary(`\d+(?:st|nd|rd|th)?|\b(?:first|second|third|fourth|fifth|sixth|seventh|eighth)\b`)
)

func isVertexHeading(heading string) bool {
	return endHeadings.has(heading) || sourceHeadings.has(heading) || targetHeadings.has(heading)
}

// stem returns a heading without its number, as in "choice 2" or "2nd choice", and whether it had one.
func stem(heading string) (text string, numbered bool) {
	text = normalized(heading)
	rest := ordinals().ReplaceAllString(text, "")
	return strings.TrimSpace(rest), rest != text
}

// series returns where the numbered headings with one stem start that end a header, and that stem.
// Without two such headings, it returns the length of the header.
func series(header []string) (start int, common string) {
	start = len(header)
	for j, heading := range slices.Backward(header) {
		text, numbered := stem(heading)
		if !numbered || start < len(header) && text != common {
			break
		}
		start, common = j, text
	}
	if len(header)-start < 2 || !areDistinct(header[start:]) {
		return len(header), ""
	}
	return start, common
}

// areMadeUp reports whether headings or labels are those that a program gives in the lack of any: 0, 1, 2 or V1, V2,
// V3.
func areMadeUp(labels []string) bool {
	if isCounting(labels) {
		return true
	}
	for _, form := range []string{"V@", "X@", "Var@", "Column@", "Column @", "[,@]", "[@,]"} {
		numbered := func(i int) string { return strings.Replace(form, "@", strconv.Itoa(i+1), 1) }
		i := 0
		for i < len(labels) && labels[i] == numbered(i) {
			i++
		}
		if i == len(labels) {
			return i > 0
		}
	}
	return false
}

// areSymbols reports whether two headings are a mathematician's names for the ends of an edge, and the names below are
// of another kind.
func areSymbols(first, second string, below []string) bool {
	pair := strings.ToLower(first + " " + second)
	if !slices.Contains([]string{"u v", "v w", "i j", "a b", "x y", "s t"}, pair) {
		start, _ := series([]string{first, second})
		text, _ := stem(first)
		isAlike := func(name string) bool {
			other, numbered := stem(name)
			return numbered && other == text
		}
		return start == 0 && slices.Contains([]string{"v", "x", "n", "var", "col", "column"}, text) &&
			!slices.ContainsFunc(below, isAlike)
	}
	isNear := func(name string) bool {
		const reach = 6
		return len(name) == 1 && int(name[0]|0x20) >= int(pair[0])-reach/2 && int(name[0]|0x20) <= int(pair[2])+reach
	}
	isLetter := func(name string) bool { return len(name) == 1 }
	return !slices.ContainsFunc(below, isNear) && (pair == "u v" || !slices.ContainsFunc(below, isLetter))
}
