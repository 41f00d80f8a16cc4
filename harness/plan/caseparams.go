package plan

import (
	"maps"
	"slices"

	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/suite"
)

// caseParams returns the function that makes the parameters of a case.
// With onlyForTables it keeps just those that the suite's tables use, and cases that agree in them share one map.
func caseParams(s *suite.Suite, onlyForTables bool) func(point, variant) harness.Args {
	if !onlyForTables {
		return func(pt point, v variant) harness.Args {
			params := pt.params()
			v.fill(params)
			return params
		}
	}
	used := keysOfTables(s.Tables)
	params, shared := harness.Args{}, map[string]harness.Args{}
	return func(pt point, v variant) harness.Args {
		if len(used) == 0 {
			return nil
		}
		clear(params)
		pt.fill(params)
		v.fill(params)
		maps.DeleteFunc(params, func(name string, _ harness.Value) bool { return !used[name] })
		key := params.String()
		if !maps.Equal(shared[key], params) {
			shared[key] = maps.Clone(params)
		}
		return shared[key]
	}
}

// keysOfTables returns the names that tables group or select by.
func keysOfTables(tables []suite.Table) map[string]bool {
	used := map[string]bool{}
	for _, t := range tables {
		for _, key := range t.Rows {
			used[key.Text] = true
		}
		conditions := slices.Clone(t.Where)
		for _, column := range t.Columns {
			conditions = append(conditions, column.Where...)
		}
		for _, sweep := range conditions {
			used[sweep.Name.Text] = true
		}
	}
	return used
}
