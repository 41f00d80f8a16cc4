package suite

import (
	"slices"
	"strings"
)

// A Look says how a column's numbers are shown. A table gives one to all its columns.
type Look struct {
	// Digits is the number of digits after the point, or nil to go by the values.
	Digits *int
	// Best is empty unless the best value in a row is marked: min, max, or true to go by the metric.
	Best string
}

func decodeLook(f fields, look Look) Look {
	const mostDigits = 15
	if f.get("digits").present() {
		look.Digits = new(f.get("digits").integer(0, 0, mostDigits))
	}
	switch best := f.get("best"); {
	case best.isTruth() && best.truth():
		look.Best = "true"
	case best.isTruth():
		look.Best = ""
	case best.present():
		look.Best = best.choice("min", "max", "true", "false")
	}
	return look
}

// overviewParts names the tables and charts of an overview.
var overviewParts = []string{
	"summary", "quality-time", "time-profile", "quality-profile", "finished", "time-box", "quality-box", "versus",
	"growth", "steps", "speedup", "time-limit", "heatmap", "convergence", "head-to-head",
}

// decodeOverview reads true, false or a list of parts. A suite has all of them by default, unless it has tables.
func decodeOverview(n node, hasTables bool) (parts []string) {
	switch {
	case !n.present() && hasTables, n.isTruth() && !n.truth():
		return nil
	case !n.present(), n.isTruth():
		return slices.Clone(overviewParts)
	}
	for _, item := range n.oneOrMore() {
		item.name = "part of an overview"
		parts = append(parts, item.choice(overviewParts...))
	}
	return parts
}

// isTruth reports whether the node is one of the ways to write true or false.
func (n node) isTruth() bool {
	return !n.isList() && slices.Contains([]string{"true", "false", "yes", "no"}, strings.ToLower(n.textOr("")))
}
