package planar

import "slices"

// PfaffianOrientation directs the edges so that every face but one has an odd number of them that point along its walk.
// Then all perfect matchings have the same sign in the Pfaffian of the skew adjacency matrix (Kasteleyn 1967).
// The result says of each arc whether its edge points that way.
func (e *Embedding) PfaffianOrientation() []bool {
	forward := make([]bool, len(e.reverse))
	for arc, reverse := range e.reverse {
		forward[arc] = int32(arc) < reverse
	}
	// Turning a face's entrance changes only that face and an earlier one, so the later faces stay odd.
	for _, entrance := range slices.Backward(e.entrances()) {
		isOdd := false
		for arc := range e.face(entrance) {
			isOdd = isOdd != forward[arc]
		}
		if !isOdd {
			forward[entrance] = !forward[entrance]
			forward[e.reverse[entrance]] = !forward[entrance]
		}
	}
	return forward
}

// entrances searches the faces breadth first, and returns for each but the first its arc on the edge by which it was entered.
func (e *Embedding) entrances() []int32 {
	if len(e.reverse) == 0 {
		return nil
	}
	var queue []int32
	reached := make([]bool, len(e.reverse))
	enter := func(entrance int32) {
		queue = append(queue, entrance)
		for arc := range e.face(entrance) {
			reached[arc] = true
		}
	}
	enter(0)
	for i := 0; i < len(queue); i++ { //nolint:intrange // The queue grows meanwhile.
		for arc := range e.face(queue[i]) {
			if !reached[e.reverse[arc]] {
				enter(e.reverse[arc])
			}
		}
	}
	return queue[1:]
}
