package suite

// A Layout describes the edge list that a command reads.
type Layout struct {
	// From is the number of the first vertex, 0 or 1, in the instance and in solutions.
	From int
	// Header is the first line, or is empty for none. Its placeholders are {vertices}, {edges}, {rows} and {columns}.
	Header string
	// Edge is the line of each edge. Its placeholders are {u}, {v}, {ends} and {weight}.
	Edge string
}

func decodeLayout(n node) *Layout {
	if !n.present() {
		return nil
	}
	f := n.fields("a layout", "from", "header", "edge")
	line := func(key, otherwise string, placeholders ...string) string {
		if f.get(key).isMapping() {
			f.get(key).failf(`a line with placeholders needs quotes around it, as in "{%s} {%s}"`, placeholders[0], placeholders[1])
		}
		text := f.get(key).textOr(otherwise)
		checkPlaceholders(f.get(key), []string{text}, placeholders)
		return text
	}
	return &Layout{
		From:   f.get("from").integer(1, 0, 1),
		Header: line("header", "", "vertices", "edges", "rows", "columns"),
		Edge:   line("edge", "{ends}", "u", "v", "ends", "weight"),
	}
}
