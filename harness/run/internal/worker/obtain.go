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

// obtain generates or reads an instance. The report says how its file was read, and is nil for a generated one.
func obtain(problem *harness.Catalog, source plan.Instance, name string) (harness.Instance, *reading.Report, error) {
	instance, err := generateOrRead(problem, source, name)
	return instance, nil, err
}

func generateOrRead(problem *harness.Catalog, source plan.Instance, name string) (harness.Instance, error) {
	if source.Generator != nil {
		return problem.Generate(*source.Generator, source.Seed)
	}
	if source.Text != "" {
		return problem.Read(strings.NewReader(source.Text), name)
	}
	file, err := os.Open(source.Path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if source.Digest == "" {
		return problem.Read(file, name)
	}
	sum := sha256.New()
	instance, err := problem.Read(io.TeeReader(file, sum), name)
	if err != nil {
		return nil, err
	}
	if _, err := io.Copy(sum, file); err != nil || hex.EncodeToString(sum.Sum(nil)) != source.Digest {
		return nil, fmt.Errorf("%s has changed since the command started", name)
	}
	return instance, nil
}
