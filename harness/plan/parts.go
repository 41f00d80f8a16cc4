package plan

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"iter"
	"os"

	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/harness"
)

// Parts yields the instances of a file whose format can hold several, and otherwise nothing. The name is for messages.
func Parts(problem *harness.Catalog, path, name string) iter.Seq2[Instance, error] {
	return partsWith(problem, path, name, reading.Options{})
}

func partsWith(problem *harness.Catalog, path, name string, options reading.Options) iter.Seq2[Instance, error] {
	return func(yield func(Instance, error) bool) {
		file, err := os.Open(path)
		if err != nil {
			return // Reading it will say what is wrong.
		}
		defer file.Close()
		part := 0
		for text, err := range problem.Split(&reading.File{Reader: file, Options: options}, name) {
			sum := sha256.Sum256([]byte(text))
			part++
			if !yield(Instance{Path: path, Digest: hex.EncodeToString(sum[:]), Text: text, Part: part}, err) {
				return
			}
		}
	}
}

// split returns a point for each instance in a file.
func (r sourceResolver) split(file point) ([]point, error) {
	path := file.file.Path
	key := path + file.file.options()
	parts, known := r.parts[key]
	if !known {
		for instance, err := range partsWith(r.problem, path, path, file.file.Reading) {
			if err != nil {
				return nil, err
			}
			parts = append(parts, instance)
			if len(parts) > maxCombinations {
				return nil, fmt.Errorf("%s has more than %d instances: split it, and give each piece a suite", file.name, maxCombinations)
			}
		}
		r.parts[key] = parts
	}
	if len(parts) <= 1 {
		return []point{file}, nil
	}
	points := make([]point, len(parts))
	for i, instance := range parts {
		points[i] = point{name: fmt.Sprintf("%s:%d", file.name, instance.Part), file: &instance, optional: file.optional}
	}
	return points, nil
}
