package generators_test

import (
	"math"
	"reflect"
	"testing"

	"github.com/matchbench/matchbench/generators"
	"github.com/matchbench/matchbench/harness"
)

// calls has each function with arguments that it accepts, but for the source of randomness.
var calls = [][]any{
	{generators.GNP, 6, 0.5}, {generators.BipartiteGNP, 4, 5, 0.5}, {generators.GNM, 6, 5}, {generators.BipartiteGNM, 4, 5, 6},
	{generators.KOut, 6, 2}, {generators.BipartiteKOut, 4, 5, 2}, {generators.Grid, 3, 2}, {generators.BipartiteGrid, 3, 2},
	{generators.RMAT, 3, 2.0, 0.5, 0.2, 0.2}, {generators.BipartiteRMAT, 3, 2.0, 0.5, 0.2, 0.2},
	{generators.Geometric, 6, 0.5}, {generators.BipartiteGeometric, 4, 5, 0.5}, {generators.UnitDisk, 6, 2.0},
	{generators.Mesh, 3, 2}, {generators.Road, 3, 2, 0.5}, {generators.Delaunay, 6}, {generators.DualMesh, 6},
	{generators.Aztec, 2, 1}, {generators.Biclique, 2, 3}, {generators.Numbered, 3, 5}, {generators.Stencil, 2}, {generators.KKT, 2},
	{generators.FamilyI, 4}, {generators.FamilyIPrime, 4}, {generators.FamilyJ, 4, 1}, {generators.Hubs, 4}, {generators.HubBlocks, 2, 2},
	{generators.UniformCosts, 2, 3, 9}, {generators.MacholWienCosts, 2, 3}, {generators.TwoCosts, 2, 3, 0.5, 9},
	{generators.LowRankCosts, 2, 3, 2, 9}, {generators.TiedCosts, 2, 3, 4}, {generators.EuclideanCosts, 2, 3, 10.0},
	{generators.GeometricLengths, 6, 0.5, 10.0}, {generators.BipartiteGeometricLengths, 4, 5, 0.5, 10.0},
	{generators.UnitDiskLengths, 6, 2.0, 10.0}, {generators.DelaunayLengths, 6, 10.0}, {generators.ClusteredLengths, 6, 2, 10.0},
	{generators.KOutTensor, 4, 3, 2}, {generators.SparseTensor, 4, 3, 2.0, true},
	{generators.FamilyJTensor, 4, 1}, {generators.FamilyITensor, 4, 3},
	{generators.RandomSets, 6, 5, 2, 3, 4}, {generators.PermutationSum, 4, 3, 5}, {generators.BirkhoffTrap, 4},
}

func fails(function reflect.Value, args []any) bool {
	var values []reflect.Value
	for _, arg := range args {
		values = append(values, reflect.ValueOf(arg))
	}
	if len(values) < function.Type().NumIn() {
		values = append(values, reflect.ValueOf(harness.NewRand(1, 0)))
	}
	return !function.Call(values)[1].IsNil()
}

func TestEachFunctionRefusesEachArgumentOutOfRange(t *testing.T) {
	outOfRange := map[reflect.Kind][]any{
		reflect.Int:     {-1, -2, 1 << 50, math.MaxInt, math.MinInt},
		reflect.Float64: {-0.5, math.NaN(), math.Inf(1)},
	}
	for i, call := range calls {
		function, args := reflect.ValueOf(call[0]), call[1:]
		if fails(function, args) {
			t.Errorf("function %d refuses %v", i, args)
		}
		for place, good := range args {
			for _, bad := range outOfRange[reflect.TypeOf(good).Kind()] {
				args[place] = bad
				if !fails(function, args) {
					t.Errorf("function %d takes %v", i, args)
				}
			}
			args[place] = good
		}
	}
}
