package hyper

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync"
)

// noise has the quantiles of the logistic distribution in a fixed random order.
// Reading it from a random place costs far less than drawing.
var noise = sync.OnceValue(func() []float32 {
	values := make([]float32, 1<<16)
	for i, rank := range rand.New(rand.NewPCG(1, 1)).Perm(len(values)) {
		p := (float64(rank) + 0.5) / float64(len(values))
		values[i] = float32(math.Log(p / (1 - p)))
	}
	return values
})

// Anneal goes so many times through the hyperedges, from the best packing so far, while the temperature falls. Each may push out
// those in its way, with the odds of the heat bath. What it ends with is crossed with the best packing.
func (c *Component) Anneal(sweeps int, rng *rand.Rand) {
	if !c.IsOpen() {
		return
	}
	const hot, cold = 0.2, 0.03 // in typical gains
	p := NewPacking(c.System, c.best)
	typical := c.typicalGain()
	for i := 0; i < sweeps && !c.Meter.Stopped(); i++ {
		p.sweep(typical*hot*math.Pow(cold/hot, float64(i)/float64(sweeps)), rng)
		c.Meter.Add(c.Size())
	}
	p.LocalSearch(c.Meter)
	c.crossWith(p)
}

// typicalGain returns the mean gain in the best packing so far.
func (c *Component) typicalGain() float64 { return float64(c.gain) / float64(len(c.best)) }

// sweep offers each hyperedge a place. It gets one if its gain, with noise, is at least that of the hyperedges in its way.
func (p *Packing) sweep(temperature float64, rng *rand.Rand) {
	values := noise()
	place := uint16(rng.Uint32())
	var inWay []int32
edges:
	for e := range int32(p.NumEdges()) {
		pins := p.Pins(e)
		if p.Owner[pins[0]] == e {
			continue
		}
		place++
		allowance := float64(p.Gain(e)) + temperature*float64(values[place])
		inWay = inWay[:0]
		for _, v := range pins {
			other := p.Owner[v]
			if other == None || slices.Contains(inWay, other) {
				continue
			}
			allowance -= float64(p.Gain(other))
			if allowance < 0 {
				continue edges
			}
			inWay = append(inWay, other)
		}
		for _, other := range inWay {
			p.Remove(other)
		}
		p.Add(e)
	}
}
