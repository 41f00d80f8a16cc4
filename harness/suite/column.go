package suite

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A Column is a statistic of a metric of some runs, or is derived from other columns.
type Column struct {
	Pos
	// ID names the column in expressions and charts. It may be empty.
	ID    string
	Label string
	// Group is a heading that neighbouring columns share.
	Group string
	Look

	// Pipeline is empty if the column takes every pipeline.
	Pipeline string
	// Step is a step's name, or its position from 1. It narrows seconds and step metrics to that step.
	Step  Word
	Where []Sweep
	// If has the conditions of the table and of the column, which a run must all meet.
	If     []*Expression[float64, bool]
	Metric *Expression[float64, float64]
	// PerInstance, unless it is empty, is the statistic that reduces each instance's runs to one value first.
	PerInstance string
	Stat        string

	// Versus, unless it is empty, is another pipeline. Each instance that both have a value for
	// then gives one value: Compare of their means, which it calls own and other.
	Versus  string
	Compare *Expression[float64, float64]

	// Value is set instead of Metric in a derived column.
	Value *Expression[float64, float64]

	// Published has an entry for each row of the suite as written, or none.
	Published []Published
	// PublishedInstances, unless it is 0, is how many instances the paper's cells are over.
	PublishedInstances int
	// PublishedBy, unless it is empty, is another program that the published values are from.
	PublishedBy string
	// PublishedAs, unless it is empty, names what the paper prints, where several columns stand beside the same numbers.
	// Their cells count once if they have the same row keys and the same published value.
	PublishedAs string
	// Notes has an entry for each published value, or one for them all, or none.
	Notes []string
}

// A Published value keeps its digits, since they say how exact it is.
type Published struct {
	Text  string // empty where the paper has no value
	Value float64
	// Unit is the place value of the last printed digit, such as 0.01 for 0.85.
	Unit float64
}

// Stats returns the statistics that a column can ask for. The first is the default.
func Stats() []string {
	return []string{"mean", "median", "min", "max", "geomean", "stddev", "sum", "count"}
}

// Name returns the column's heading in one piece.
func (c Column) Name() string { return strings.TrimSpace(c.Group + " " + c.Label) }

var identifier = regexp.MustCompile(`^[A-Za-z_]\w*$`)

func (t Table) decodeColumn(n node, pipelines []Pipeline, ofTable Look) Column {
	keys := []string{
		"id", "label", "group", "value", "digits", "best",
		"metric", "pipeline", "step", "where", "if", "per-instance", "versus", "compare", "stat",
		"published", "published-instances", "published-by", "published-as", "note",
	}
	f := n.fields("a column", keys...)
	c := Column{Pos: n.pos(), ID: f.get("id").textOr(""), Look: decodeLook(f, ofTable)}
	if c.ID != "" && (!identifier.MatchString(c.ID) || slices.Contains(t.variables(), c.ID)) {
		f.get("id").failf("a column's id is made of letters, digits and _, and differs from the other ids and the row keys")
	}
	if f.oneOf("metric", "value") == "value" {
		n.fields("a derived column", keys[:6]...)
		c.Value = decodeExpression[float64, float64](f.get("value"))
		n.check(c.Value.Check("earlier column", t.variables()))
		c.Label = cmp.Or(c.ID, c.Value.Source)
	} else if f.get("metric").present() {
		c.decodeMeasure(f, pipelines)
	}
	if t.Stats != nil && f.get("stat").present() {
		f.get("stat").failf("the table's stats already say which statistics its columns have")
	}
	c.Group, c.Label = f.get("group").textOr(c.Group), f.get("label").textOr(c.Label)
	if slices.ContainsFunc(t.Columns, func(other Column) bool { return other.Name() == c.Name() }) {
		n.failf("two columns are headed %q: give one of them a label", c.Name())
	}
	return c
}

func (c *Column) decodeMeasure(f fields, pipelines []Pipeline) {
	if f.get("pipeline").present() && len(pipelines) > 0 {
		c.Pipeline = f.get("pipeline").choice(pipelineNames(pipelines)...)
	}
	if f.get("step").present() {
		c.Step = f.get("step").word()
	}
	if f.get("per-instance").present() {
		c.PerInstance = f.get("per-instance").choice(Stats()...)
	}
	c.Metric, c.If = decodeExpression[float64, float64](f.get("metric")), decodeConditions(f.get("if"))
	if f.get("versus").present() || f.get("compare").present() {
		f.need("pipeline")
		c.Versus, c.Compare = f.need("versus").textOr(""), decodeExpression[float64, float64](f.need("compare"))
		if f.check(c.Compare.Check("side", []string{"own", "other"})); len(pipelines) > 0 {
			f.get("versus").choice(pipelineNames(pipelines)...)
		}
	}
	c.Where, c.Stat = decodeSweeps(f.get("where")), f.get("stat").choice(Stats()...)
	c.PublishedInstances, c.PublishedBy = f.get("published-instances").count(0), f.get("published-by").textOr("")
	c.PublishedAs = f.get("published-as").textOr("")
	for _, item := range f.get("published").oneOrMore() {
		c.Published = append(c.Published, decodePublished(item))
	}
	for _, item := range f.get("note").oneOrMore() {
		c.Notes = append(c.Notes, item.textOr(""))
	}
	if len(c.Notes) > 1 && len(c.Notes) != len(c.Published) {
		f.get("note").failf("%d notes for %d published values: give one for each, or one for all", len(c.Notes), len(c.Published))
	}

	label := []string{c.Step.Text, c.Metric.Source}
	if c.Stat != Stats()[0] {
		label = append(label, "("+c.Stat+")")
	}
	for _, sweep := range c.Where {
		for _, value := range sweep.Values {
			label = append(label, sweep.Name.Text+"="+value.Text)
		}
	}
	c.Group, c.Label = c.Pipeline, strings.TrimSpace(strings.Join(label, " "))
}

var decimal = regexp.MustCompile(`^[-+]?\d*(?:\.(\d*))?(?:[eE]([-+]?\d+))?$`)

func decodePublished(n node) Published {
	if !n.present() {
		return Published{}
	}
	text := n.textOr("")
	value, err := strconv.ParseFloat(text, 64)
	parts := decimal.FindStringSubmatch(text)
	if err != nil || parts == nil {
		n.failf("a published value is a number, or ~ where the paper has none, not %q", text)
		return Published{}
	}
	exponent, _ := strconv.Atoi(parts[2]) // Without an exponent it is 0.
	return Published{text, value, math.Pow10(exponent - len(parts[1]))}
}
