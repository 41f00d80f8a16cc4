package suite

import (
	"regexp"
	"strings"
)

// validName keeps a name usable as a relative path on every system.
var validName = regexp.MustCompile(`^[\pL\pN_][\pL\pN_.+ -]*(/[\pL\pN_][\pL\pN_.+ -]*)*$`)

// TableName returns the name of one of the suite's tables in a store: the first
// part of the suite's name and the table's id, as in panagiotas/table-2.5.
func (s *Suite) TableName(t Table) string {
	group, _, _ := strings.Cut(s.Name, "/")
	return group + "/" + t.ID
}

var digits = regexp.MustCompile(`\d+`)

// CompareNames orders names as a reader would: table-2.9 before table-2.10, and
// a paper's tables before its figures.
func CompareNames(a, b string) int {
	key := func(name string) string {
		name = strings.Replace(name, "/table", "/ table", 1)
		return digits.ReplaceAllStringFunc(name, func(n string) string { return strings.Repeat("0", max(20-len(n), 0)) + n })
	}
	return strings.Compare(key(a), key(b))
}
