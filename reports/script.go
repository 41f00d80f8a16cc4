package reports

import (
	"archive/tar"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"

	"github.com/klauspost/compress/gzip"

	"github.com/matchbench/matchbench/internal/atomicfile"
	"github.com/matchbench/matchbench/internal/download"
)

// The pinned ECharts, which is not part of this module.
const (
	scriptVersion = "5.6.0"
	// ScriptName is the name of ECharts' script in the user's cache and in a report.
	ScriptName      = "echarts-" + scriptVersion + ".min.js"
	scriptURL       = "https://cdn.jsdelivr.net/npm/echarts@" + scriptVersion + "/dist/echarts.min.js"
	scriptIntegrity = "sha256-v0oiNSTkC3fDBL7GfhIiz1UfFIgM9Cxp3ARlWOEcB7E="
)

func isScript(content []byte) bool {
	sum := sha256.Sum256(content)
	return "sha256-"+base64.StdEncoding.EncodeToString(sum[:]) == scriptIntegrity
}

// InstallScript puts ECharts at path, unless it is there. It comes from the address, if one
// is given; else through npm, which knows the user's registry; and from a public copy if npm is missing or fails.
func InstallScript(ctx context.Context, path, address string) error {
	content, _ := os.ReadFile(path) // A file that cannot be read has the wrong digest.
	if isScript(content) {
		return nil
	}
	sources := []scriptSource{func(ctx context.Context) ([]byte, error) { return download.Bytes(ctx, cmp.Or(address, scriptURL)) }}
	if _, err := exec.LookPath("npm"); err == nil && address == "" {
		sources = slices.Insert(sources, 0, packScript)
	}
	content, err := firstGenuine(ctx, sources, isScript)
	if err != nil {
		return fmt.Errorf("cannot get ECharts %s: %w", scriptVersion, err)
	}
	return atomicfile.WriteBytes(path, content)
}

type scriptSource func(context.Context) ([]byte, error)

// firstGenuine tries the sources in turn. If none gives a genuine file, the error has the faults of all.
func firstGenuine(ctx context.Context, sources []scriptSource, isGenuine func([]byte) bool) ([]byte, error) {
	var faults []error
	for _, source := range sources {
		content, err := source(ctx)
		if err == nil && isGenuine(content) {
			return content, nil
		}
		faults = append(faults, cmp.Or(err, errors.New("the file has another digest than the pinned version")))
	}
	return nil, errors.Join(faults...)
}

func packScript(ctx context.Context) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "matchbench")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	ctx, cancel := context.WithTimeout(ctx, time.Minute) // Behind a firewall, npm can wait for ever.
	defer cancel()
	npm := exec.CommandContext(ctx, "npm", "pack", "--loglevel=error", "--fetch-retries=0", "echarts@"+scriptVersion)
	npm.Dir, npm.WaitDelay = scratch, time.Second
	if out, err := npm.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("npm pack: %w: %s", err, out)
	}
	file, err := os.Open(filepath.Join(scratch, "echarts-"+scriptVersion+".tgz"))
	if err != nil {
		return nil, err
	}
	defer file.Close()
	plain, err := gzip.NewReader(file)
	if err != nil {
		return nil, err
	}
	for archive := tar.NewReader(plain); ; {
		if entry, err := archive.Next(); err != nil {
			return nil, err
		} else if entry.Name == "package/dist/echarts.min.js" {
			return io.ReadAll(archive)
		}
	}
}
