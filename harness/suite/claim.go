package suite

import "slices"

// A Claim is a sentence, and a condition on the cells of a table that makes it true.
// It has one of Holds and Each.
type Claim struct {
	Text string
	// Table is a position in the suite's tables.
	Table int
	// Holds sees each row key and column as the series of its values.
	Holds *Expression[[]float64, bool]
	// Each is a condition that must be true of every row.
	Each *Expression[float64, bool]
	// AtLimit also takes the cells whose runs hit a limit, with the values that they had then.
	AtLimit bool
	// Note gives the evidence about a claim that does not hold.
	Note string
}

func decodeClaims(list node, tables []Table) []Claim {
	var ids []string
	for _, t := range tables {
		ids = append(ids, t.ID)
	}
	var claims []Claim
	for _, item := range list.items() {
		f := item.fields("a claim", "text", "table", "holds", "each", "at-limit", "note")
		if len(tables) == 0 {
			item.failf("a claim is about a table, and the suite has none")
			return nil
		}
		if len(tables) > 1 {
			f.need("table")
		}
		f.oneOf("holds", "each")
		c := Claim{
			Text: f.need("text").textOr(""), Note: f.get("note").textOr(""), AtLimit: f.get("at-limit").truth(),
			Table: max(slices.Index(ids, f.get("table").choice(ids...)), 0),
			Holds: decodeExpression[[]float64, bool](f.get("holds")), Each: decodeExpression[float64, bool](f.get("each")),
		}
		item.check(c.Holds.Check("column", tables[c.Table].variables()))
		item.check(c.Each.Check("column", tables[c.Table].variables()))
		claims = append(claims, c)
	}
	return claims
}
