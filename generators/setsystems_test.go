package generators_test

import (
	"testing"

	"github.com/matchbench/matchbench/graph"
)

func TestRandomSetsHaveUniformSizesAndStayWithinTheirSpan(t *testing.T) {
	s := generate[*graph.SetSystem](t, "random-sets n=50 m=3000 min=2 max=4 span=6", 1)
	ofSize := map[int]int{}
	for e := range int32(s.NumEdges()) {
		pins := s.Pins(e)
		ofSize[len(pins)]++
		widestGap := pins[0] + 50 - pins[len(pins)-1]
		for i := range pins[1:] {
			widestGap = max(widestGap, pins[i+1]-pins[i])
		}
		if 50-widestGap >= 6 {
			t.Fatalf("%v lies in no span", pins)
		}
	}
	if len(ofSize) != 3 || min(ofSize[2], ofSize[3], ofSize[4]) < 900 {
		t.Errorf("the sizes are %v", ofSize)
	}
}
