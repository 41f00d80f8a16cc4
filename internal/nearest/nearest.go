// Package nearest words the error for a name that is not among the valid ones.
package nearest

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Unknown returns an error that says name is no known thing of that kind, and
// offers the nearest of the valid names and, if they are few, all of them.
func Unknown(kind, name string, valid []string) error {
	const fewEnough = 16
	switch {
	case len(valid) == 0:
		return fmt.Errorf("unknown %s %q: there are none", kind, name)
	case len(valid) == 1 || len(valid) > fewEnough:
		return fmt.Errorf("unknown %s %q: did you mean %q?", kind, name, closest(name, valid))
	}
	return fmt.Errorf("unknown %s %q: did you mean %q? (one of %s)", kind, name, closest(name, valid), strings.Join(valid, ", "))
}

// closest goes by edit distance, but counts a name that contains the other as two edits away at most.
func closest(name string, valid []string) string {
	name = strings.ToLower(name)
	best, least := "", 0
	for _, candidate := range valid {
		lower := strings.ToLower(candidate)
		distance := levenshtein.ComputeDistance(name, lower)
		score := distance
		if min(len(name), len(lower)) >= 3 && (strings.Contains(lower, name) || strings.Contains(name, lower)) {
			score = min(distance, 2)
		}
		if score = score<<16 + distance; best == "" || score < least {
			best, least = candidate, score
		}
	}
	return best
}
