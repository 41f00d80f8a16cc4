package analysis

import "github.com/matchbench/matchbench/harness/store"

// A RunList has some of a case's runs, for the page that the cells lead to.
type RunList struct {
	Case               int
	Instance, Pipeline string
	Count              int
	Runs               []store.Result
}

// list keeps a case's first runs, and the first few beyond that did not end by themselves.
func (p *Page) list(r *store.Result, instance string) {
	const first, most = 10, 15
	if len(p.Lists) == 0 || p.Lists[len(p.Lists)-1].Case != r.Case {
		p.Lists = append(p.Lists, &RunList{Case: r.Case, Instance: instance, Pipeline: r.Pipeline})
	}
	l := p.Lists[len(p.Lists)-1]
	l.Count++
	if len(l.Runs) < first || len(l.Runs) < most && (r.Status.Failed() || r.Status.Limited()) {
		kept := *r
		kept.Count, kept.Trace, kept.Sketch = nil, nil, nil // They may be large, and no list shows them.
		l.Runs = append(l.Runs, kept)
	}
}
