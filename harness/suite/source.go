package suite

import (
	"slices"
	"strconv"

	"github.com/matchbench/matchbench/graph"
	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/internal/nearest"
)

// A Source is one entry of a suite's instances. It has a generator, files or datasets.
type Source struct {
	Pos
	Generator *Call
	// Files and Datasets are names or patterns.
	Files, Datasets []Word
	// Fetch, unless it is nil, is a condition on a collection's index that chooses what to download for a pattern.
	Fetch   *Expression[float64, bool]
	Samples int
	// Reading says how to read the files.
	Reading reading.Options
	// Variation is applied to each sample.
	Variation harness.Variation
	// StandIn marks instances that take the place of a paper's.
	StandIn bool
	// Draw asks for a picture of each pipeline's solution.
	Draw bool
	// Labels have one value each. Tables can select and group by them.
	Labels []Sweep
	// Pipelines, unless it is nil, names the only pipelines that run on these instances.
	Pipelines []Word
}

func decodeSweeps(mapping node) []Sweep {
	var sweeps []Sweep
	for _, entry := range mapping.entries() {
		sweep := Sweep{entry.key, decodeValues(entry.value)}
		if len(sweep.Values) == 0 {
			entry.value.failf("%s has no values, so the sweep yields no runs", entry.key.Text)
		}
		sweeps = append(sweeps, sweep)
	}
	return sweeps
}

// decodeValues reads a value, a list, or a range of whole numbers.
func decodeValues(n node) []Word {
	if !n.isMapping() {
		return n.words()
	}
	f := n.fields("a range", "from", "to", "step")
	ends, step := decodeRange(f), f.get("step").integer(1, 1, rangeBound)
	from, to := ends.From, ends.To
	n.d.ranged += max((to-from)/step, 0)
	if n.d.ranged >= maxNodes {
		n.failf("the ranges have more than %d values", maxNodes)
		return nil
	}
	words := make([]Word, 0, max((to-from)/step+1, 0))
	for value := from; value <= to; value += step {
		words = append(words, Word{Pos: n.pos(), Text: strconv.Itoa(value)})
	}
	return words
}

const rangeBound = 1 << 52

func decodeRange(f fields) graph.Range {
	r := graph.Range{From: f.need("from").integer(0, -rangeBound, rangeBound), To: f.need("to").integer(0, -rangeBound, rangeBound)}
	if r.From > r.To {
		f.failf("the range from %d to %d is empty", r.From, r.To)
	}
	return r
}

func decodeVariation(source fields) harness.Variation {
	weights := source.get("weights").fields("weights", "vertices", "edges")
	rangeOf := func(key string) *graph.Range {
		if !weights.get(key).present() {
			return nil
		}
		return new(decodeRange(weights.get(key).fields("a range", "from", "to")))
	}
	v := harness.Variation{VertexWeights: rangeOf("vertices"), EdgeWeights: rangeOf("edges"), Shuffle: source.get("shuffle").truth()}
	v.LogAbs = source.get("log-abs").truth()
	for _, dimension := range source.get("drop").oneOrMore() {
		v.Drop = append(v.Drop, dimension.integer(1, 1, graph.MaxParts))
	}
	return v
}

// decodeReading takes the columns as a list, or as one text with commas, as the flag does.
func decodeReading(source fields) reading.Options {
	optional := func(key string) *bool {
		if !source.get(key).present() {
			return nil
		}
		return new(source.get(key).truth())
	}
	options := reading.Options{
		Format: source.get("format").textOr(""), Encoding: source.get("encoding").textOr(""),
		Header: optional("header"), RowNames: optional("row-names"),
	}
	if noHeader := optional("no-header"); noHeader != nil && options.Header != nil {
		source.get("no-header").failf("give header or no-header, and not both")
	} else if noHeader != nil {
		options.Header = new(!*noHeader)
	}
	columns := source.get("columns")
	if columns.isList() {
		options.Columns = columns.nonEmpty().texts()
	} else {
		options.Columns = decodeWith(columns, reading.ParseColumns)
	}
	if err := options.Validate(); err != nil {
		columns.fail(columns.pos(), err)
	}
	return options
}

func decodeSources(list node) []Source {
	items := list.nonEmpty().items()
	sources := slices.Grow([]Source(nil), len(items))
	for _, item := range items {
		f := item.fields("an instance", "generator", "with", "file", "dataset", "fetch", "samples", "shuffle", "weights", "log-abs", "drop",
			"stand-in", "draw", "labels", "pipelines", "format", "header", "no-header", "row-names", "columns", "encoding")
		s := Source{
			Pos: item.pos(), Samples: f.get("samples").count(1), Labels: decodeSweeps(f.get("labels")),
			Reading: decodeReading(f), Variation: decodeVariation(f), StandIn: f.get("stand-in").truth(), Draw: f.get("draw").truth(),
		}
		if f.get("pipelines").present() {
			s.Pipelines = f.get("pipelines").nonEmpty().words()
		}
		switch f.oneOf("generator", "file", "dataset") {
		case "generator":
			s.Generator = &Call{f.get("generator").word(), decodeSweeps(f.get("with"))}
		case "file":
			s.Files = f.get("file").nonEmpty().words()
		case "dataset":
			s.Datasets = f.get("dataset").nonEmpty().words()
		}
		if s.Generator == nil && f.get("with").present() {
			f.get("with").failf("with gives the parameters of a generator, and this instance has none")
		}
		if s.Generator != nil && !s.Reading.IsZero() {
			item.failf("format, header, row-names, columns and encoding say how to read a file, and this instance has none")
		}
		s.Fetch = decodeExpression[float64, bool](f.get("fetch"))
		if s.Fetch != nil && s.Datasets == nil {
			f.get("fetch").failf("fetch chooses among datasets, and this instance has none")
		}
		if !s.isRandom() && s.Samples > 1 {
			f.get("samples").failf("the samples of a file are all the same: add shuffle: true, or use repeat")
		}
		for _, label := range s.Labels {
			if len(label.Values) > 1 {
				item.check(label.Name.Errorf("a label has one value"))
			}
		}
		sources = append(sources, s)
	}
	return sources
}

// checkPipelines refuses an entry that names a pipeline which the suite lacks.
func checkPipelines(sources []Source, pipelines []Pipeline) error {
	names := pipelineNames(pipelines)
	for _, source := range sources {
		for _, word := range source.Pipelines {
			if !slices.Contains(names, word.Text) {
				return word.Errorf("%w", nearest.Unknown("pipeline", word.Text, names))
			}
		}
	}
	return nil
}

// isRandom reports whether the samples of a source can differ.
func (s Source) isRandom() bool { return s.Generator != nil || s.Variation.IsRandom() }
