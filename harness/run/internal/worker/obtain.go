package worker

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/matchbench/matchbench/graph/reading"
	"github.com/matchbench/matchbench/harness"
	"github.com/matchbench/matchbench/harness/plan"
)

// obtain generates or reads an instance, without its variation. The name is for messages.
// The report says how the file was read, and is nil for a generated instance.
func obtain(problem *harness.Catalog, source plan.Instance, name string) (harness.Instance, *reading.Report, error) {
	if source.Generator != nil {
		instance, err := problem.Generate(*source.Generator, source.Seed)
		return instance, nil, err
	}
	if source.Text != "" {
		return problem.ReadWith(strings.NewReader(source.Text), name, source.Reading)
	}
	file, err := os.Open(source.Path)
	if err != nil {
		return nil, nil, err
	}
	defer file.Close()
	if source.Digest == "" {
		return problem.ReadWith(file, name, source.Reading)
	}
	sum := sha256.New()
	instance, report, err := problem.ReadWith(io.TeeReader(file, sum), name, source.Reading)
	if err != nil {
		return nil, nil, err
	}
	if _, err := io.Copy(sum, file); err != nil || hex.EncodeToString(sum.Sum(nil)) != source.Digest {
		return nil, nil, fmt.Errorf("%s has changed since the command started", name)
	}
	return instance, report, nil
}
