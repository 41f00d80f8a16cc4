package table

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/matchbench/matchbench/graph/format/internal/content"
	"github.com/matchbench/matchbench/internal/nearest"
)

// none stands for a column that the table lacks.
const none = -1

// edgeColumns says where the ends of an edge and its weight are, from 0.
type edgeColumns struct{ source, target, weight int }

func indexOfHeading(header []string, name string) int {
	if j := slices.Index(header, name); j >= 0 {
		return j
	}
	name = norm.NFC.String(name)
	return slices.IndexFunc(header, func(heading string) bool {
		return strings.EqualFold(norm.NFC.String(content.Readable(heading)), name)
	})
}

// chosenColumns resolves the option. A number is a position from 1, unless 0 is among them: then they are the headings
// of pandas.
func (t *table) chosenColumns() ([]int, error) {
	names := t.Options.Columns
	var columns []int
	for _, name := range names {
		j := indexOfHeading(t.header, name)
		position, err := strconv.Atoi(name)
		switch {
		case err == nil && !slices.Contains(names, "0") && 1 <= position && (position <= t.width() || len(t.body) == 0):
			j = position - 1
		case j >= 0:
		case err == nil:
			return nil, fmt.Errorf("there is no column %d: the table has %d, and they count from 1",
				position, t.width())
		case t.header == nil:
			return nil, fmt.Errorf("no header has the column %q: give the columns by position, from 1", name)
		default:
			return nil, nearest.Unknown("column", name, t.header)
		}
		if slices.Contains(columns, j) {
			return nil, fmt.Errorf("the column %s is named twice", name)
		}
		columns = append(columns, j)
	}
	return columns, nil
}

// findEdgeColumns takes the columns from the option, or else from the header and the cells. It tells the report.
func (t *table) findEdgeColumns() (edgeColumns, error) {
	if len(t.Options.Columns) > 0 {
		chosen, err := t.chosenColumns()
		if err != nil {
			return edgeColumns{}, err
		}
		c := edgeColumns{chosen[0], chosen[1], append(chosen, none)[2]}
		t.reportColumns(t.usedColumns(c), nil)
		return c, nil
	}
	index := t.indexWidth()
	c, structural := edgeColumns{index, index + 1, none}, []int{index - 1}
	if source, target := findEnds(t.header, t.body); source >= 0 && target >= 0 {
		c.source, c.target = source, target
	} else if hasArrows(t.body, index) {
		c.target, structural = index+2, append(structural, index+1)
	}
	c.weight = findHeading(weightHeadings, t.header, t.body)
	if t.Want.Costs && (c.weight == c.source || c.weight == c.target) && t.width() > index+2 {
		ends := slices.DeleteFunc([]int{index, index + 1, index + 2}, func(j int) bool { return j == c.weight })
		c.source, c.target = ends[0], ends[1]
	}
	next := max(c.source, c.target) + 1
	details := detailHeadings
	if t.Want.Costs {
		details = noCostHeadings
	}
	isDetail := next < len(t.header) && details.has(t.header[next])
	if c.weight == none && next < t.width() && !isDetail && (t.Want.Values || !all(t.body.column(next), isWord)) {
		c.weight = next
	}
	if t.Want.Costs && t.whole && c.weight != none && all(t.body.column(c.weight), isEmpty) {
		c.weight = none
	}
	if index > 0 && c.source > 0 && c.target > 0 {
		t.Report.Notef("column 1 is an index")
	}
	t.reportColumns(t.usedColumns(c), structural)
	t.warnOfColumns(c, structural)
	return c, nil
}

func (t *table) usedColumns(c edgeColumns) []int {
	if c.weight == none || !t.Want.Values {
		return []int{c.source, c.target}
	}
	return []int{c.source, c.target, c.weight}
}

// reportColumns names those that are used, and the others but for the structural ones, which hold nothing.
func (t *table) reportColumns(used, structural []int) {
	for _, j := range used {
		t.Report.Columns = append(t.Report.Columns, t.label(j))
	}
	for j := range t.width() {
		if slices.Contains(used, j) || slices.Contains(structural, j) {
			continue
		}
		name := t.label(j)
		if isNumber(name) {
			name = "column " + name
		}
		t.Report.Ignored = append(t.Report.Ignored, name)
	}
}

// warnOfColumns warns if cells are left out and nothing but their place says that the right ones were taken.
func (t *table) warnOfColumns(c edgeColumns, structural []int) {
	if source, target := findEnds(t.header, t.body); source >= 0 && target >= 0 || t.isMarkedEdges() {
		return
	}
	isWeightSure := t.header != nil || t.Options.Format != "" || !t.whole || len(t.body) >= 3*t.width() ||
		!t.body.areValuesFrom(1)
	var left []string
	for j := range t.width() {
		isNamedDetail := j < len(t.header) && measureHeadings.has(t.header[j])
		if j != c.source && j != c.target && !slices.Contains(structural, j) && !isNamedDetail &&
			(j != c.weight || !isWeightSure) {
			left = append(left, t.label(j))
		}
	}
	if len(left) > 0 {
		t.Report.Warnf("each row was read as an edge between the columns %s and %s, with no vertices in %s: "+
			"if that is wrong, give --columns, --format adjacency or --format dense",
			t.label(c.source), t.label(c.target), "column "+strings.Join(left[:min(len(left), 5)], " or "))
	}
}

var (
	pythonWeight = regexp.MustCompile(`['"]weight['"]: (?:np\.\w+\()?([^,})]+)`)
	pythonCost   = regexp.MustCompile(`['"](value|cost)['"]: (?:np\.\w+\()?([^,})]+)`)
	pythonKey    = regexp.MustCompile(`[{,] ?['"]([^'"]{1,40})['"]: `)
)

// takeAttributes returns the weight among the last line's attributes, or nil, and tells the report of the others.
func (t *table) takeAttributes() (weight []byte) {
	const mostReported = 20
	if len(t.attributes) <= len("{}") {
		return nil
	}
	taken := "weight"
	if match := pythonWeight.FindSubmatch(t.attributes); match != nil {
		weight = match[1]
	} else if match := pythonCost.FindSubmatch(t.attributes); match != nil && t.Want.Costs {
		taken, weight = string(match[1]), match[2]
	}
	if weight != nil && bytes.Count(t.attributes, []byte(":")) == 1 {
		return weight
	}
	for _, match := range pythonKey.FindAllSubmatch(t.attributes, -1) {
		key := string(match[1])
		if key != taken && !slices.Contains(t.Report.Ignored, key) && len(t.Report.Ignored) < mostReported {
			t.Report.Ignored = append(t.Report.Ignored, key)
		}
	}
	return weight
}
