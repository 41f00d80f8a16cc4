package table

import (
	"slices"
	"strings"
)

// chooseByNumbers decides on rows that have only numbers from the column index on.
func (t *table) chooseByNumbers(body rows, index int) (string, error) {
	g := gridOf(body, index)
	mayBeCosts := t.Want.Costs && !t.Want.Undirected
	if mayBeCosts && g.width() > 4 && g.count(0, 2, isNoID) > 0 {
		return denseName, nil
	}
	name, err := t.chooseByGrid(body, g, index)
	if name == edgesName && mayBeCosts {
		err = t.doubtCostEdges(g)
	}
	return name, err
}

func (t *table) chooseByGrid(body rows, g grid, index int) (string, error) {
	if g.width() == 2 {
		return t.chooseForPairs(body, g, index)
	}
	odd := g.count(0, 2, isNoID)
	mayBeAdjacency := t.header == nil && t.isClosed(body)
	switch {
	case odd > 0 && odd < 2*len(g)/3 && g.width() <= 4 && g.isTall(),
		odd > 0 && g.count(2, g.width(), isNoID) == 0 && !g.isSquare():
		return "", t.ambiguous(asDense, asEdges)
	case odd > 0, body.areFlagsFrom(index) && (g.width() > 4 || len(g) > 1 && !isTinyEdgeList(g)):
		return denseName, nil
	case mayBeAdjacency && isMutual(body) && len(g) > 3 && (t.Want.Undirected || !g.isSquare()):
		return adjacencyName, nil
	case mayBeAdjacency && (isMutual(body) || g.width() > 4):
		return "", t.ambiguous(asAdjacency, asDense, asEdges)
	case index == 0 && len(body) > 2 && isCounting(body.column(0)) && body.areFlagsFrom(1) && g.width() > 3:
		return denseName, nil
	case g.width() > 4 && (g.isTall() && !g.isSparse() && t.whole || g.hasTimes()):
		return "", t.ambiguous(asDense, asEdges)
	case g.width() > 4:
		return denseName, nil
	case t.looksLikeEdges(body, g):
		return edgesName, nil
	}
	return "", t.ambiguous(asDense, asEdges)
}

// isTinyEdgeList reports whether zeros and ones are rather the distinct edges among the vertices 0 and 1, each with the
// weight 1.
func isTinyEdgeList(g grid) bool { return !g.isSquare() && g.hasUnitWeights() }

// chooseForPairs decides on two columns of numbers, which are nearly always an edge list.
func (t *table) chooseForPairs(body rows, g grid, index int) (string, error) {
	isPlain := t.header == nil && !strings.ContainsAny(body[0].cell(index), ".,")
	hasOwnHeadings := t.header != nil && !areMadeUp(t.header[index:])
	switch {
	case len(g) < 2:
	case g.count(0, 2, isNoID) >= len(g) && g.isSquare() && t.Want.Values && !t.Want.Undirected:
		return denseName, nil
	case g.count(0, 2, isNoID) >= len(g) && g.isSquare(), !body.areFlagsFrom(index) && all(body.from(index), isTick):
		return "", t.ambiguous(asDense, asEdges)
	case body.areFlagsFrom(index) && g.count(0, 2, isNoID) > 0:
		return denseName, nil
	case body.areFlagsFrom(index) && (g.hasRepeatedPair() || !isPlain && (len(g) > 2 || !hasOwnHeadings)):
		return "", t.ambiguous(asDense, asEdges)
	case t.Want.Values && !t.Want.Undirected && g.hasEqualSums() && !body.areFlagsFrom(index):
		return "", t.ambiguous(asDense, asEdges)
	}
	return edgesName, nil
}

// looksLikeEdges reports whether three or four columns of numbers, of which the first two are whole, are an edge list
// and no matrix.
func (t *table) looksLikeEdges(body rows, g grid) bool {
	if t.hasEdgeListExtension() || len(g) == 1 {
		return true
	}
	mayBeSquare := g.isSquare() || t.startsLikePandas() && len(g) == g.width()+1
	hasOwnHeadings := t.header != nil && !areMadeUp(t.header[len(t.header)-min(g.width(), len(t.header)):])
	switch {
	case !t.whole, g.hasUnitWeights():
		return true
	case g.isSymmetric(), g.hasEqualSums(),
		g.isSparse() && (mayBeSquare || !t.Want.Undirected) && (!g.isTall() || g.hasRepeatedPair()):
		return false
	case hasOwnHeadings && g.width() == 4 && areDistinct(body.column(0)) && !g.hasTimes():
		return false
	case t.Want.Undirected && !mayBeSquare && t.header == nil:
		return true
	case g.count(2, g.width(), isNoID) > 0, g.isTall(), g.hasTimes(), g.isChain(), !mayBeSquare && g.hasRisingPairs():
		return true
	}
	isDoubtful := t.startsLikePandas() || t.header != nil || g.width() == 4
	return g.numbersVertices() && (!isDoubtful || slices.IsSorted(g.column(0)) && !g.isSquare() || isWalk(g))
}

func (t *table) hasEdgeListExtension() bool {
	return slices.Contains([]string{".edges", ".edgelist", ".el", ".ncol"}, t.Extension)
}

// isWalk reports whether each row after the first starts at a vertex that an earlier row has, and none is a loop.
func isWalk(g grid) bool {
	for i := 1; i < len(g); i++ {
		if !slices.ContainsFunc(g[:i], func(r []float64) bool { return r[0] == g[i][0] || r[1] == g[i][0] }) {
			return false
		}
	}
	return !g.hasLoop()
}
