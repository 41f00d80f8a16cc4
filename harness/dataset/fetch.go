package dataset

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"github.com/matchbench/matchbench/internal/atomicfile"
	"github.com/matchbench/matchbench/internal/download"
	"github.com/matchbench/matchbench/internal/nearest"
)

// A Fetcher downloads datasets into a data folder.
type Fetcher struct {
	dir      string
	homes    map[string]string
	listings map[string][]listing
}

// NewFetcher takes other addresses for some collections, by their prefixes.
func NewFetcher(dir string, mirrors map[string]string) (*Fetcher, error) {
	f := &Fetcher{dir: dir, homes: map[string]string{}, listings: map[string][]listing{frostt: frosttTensors}}
	for prefix, c := range collections {
		f.homes[prefix] = c.home
	}
	for prefix, home := range mirrors {
		c, err := collectionOf(prefix)
		if err != nil {
			return nil, err
		}
		if c.home == "" {
			return nil, fmt.Errorf("nothing of %s can be fetched, so it has no mirror", prefix)
		}
		f.homes[prefix] = strings.TrimSuffix(home, "/")
	}
	return f, nil
}

// A Remote is a dataset in its collection.
type Remote struct {
	Name, URL string
}

// ErrNoIndex says that a collection's index could not be had.
var ErrNoIndex = errors.New("cannot get the collection's index")

// A Rule chooses datasets by their [IndexColumns].
type Rule func(lookup func(column string) (float64, bool)) (bool, error)

// Missing returns the datasets that a name or a pattern stands for, and that the folder lacks. The rule may be nil.
// It uses the network only if it needs the collection's index.
func (f *Fetcher) Missing(ctx context.Context, name string, rule Rule) ([]Remote, error) {
	prefix, pattern, c, err := parse(name)
	if err != nil || !IsPattern(pattern) && f.has(name) {
		return nil, err
	}
	if c.home == "" && f.has(name) {
		return nil, nil
	} else if c.home == "" {
		return nil, c.cannotFetch(prefix, pattern)
	}
	listings, err := f.index(ctx, prefix)
	if err != nil {
		return nil, err
	}
	var missing []Remote
	var known []string
	matched := false
	for _, l := range listings {
		known = append(known, l.path)
		wanted, _ := path.Match(pattern, l.path) // The pattern is valid.
		matched = matched || wanted
		if wanted && rule != nil {
			if l.facts == nil {
				return nil, fmt.Errorf("%s has no index to choose by", c.title)
			}
			if wanted, err = rule(func(column string) (float64, bool) { return l.facts[column], true }); err != nil {
				return nil, err
			}
		}
		if full := prefix + ":" + l.path; wanted && !f.has(full) {
			missing = append(missing, Remote{full, f.homes[prefix] + "/" + l.address})
		}
	}
	if !matched {
		return nil, fmt.Errorf("in %s: %w", c.title, nearest.Unknown("dataset", pattern, known))
	}
	return missing, nil
}

func (f *Fetcher) has(name string) bool {
	found, err := Find(f.dir, name)
	return err == nil && found[0].Path != ""
}

func (f *Fetcher) index(ctx context.Context, prefix string) ([]listing, error) {
	if f.listings[prefix] == nil {
		address := f.homes[prefix] + "/" + suiteSparseIndex
		content, err := download.Bytes(ctx, address)
		if err != nil {
			return nil, fmt.Errorf("%w: %w", ErrNoIndex, err)
		}
		if f.listings[prefix], err = readIndex(bytes.NewReader(content)); err != nil {
			return nil, fmt.Errorf("%w: %s: %w", ErrNoIndex, address, err)
		}
	}
	return f.listings[prefix], nil
}

// Fetch downloads a dataset, or goes on with an earlier download. The file appears whole, with its
// checksum recorded, or not at all. Progress gets the number of bytes that have arrived so far.
func (f *Fetcher) Fetch(ctx context.Context, r Remote, progress func(int64)) error {
	prefix, name, c, err := parse(r.Name)
	if err != nil {
		return err
	}
	downloads := filepath.Join(f.dir, ".downloads")
	if err := os.MkdirAll(downloads, 0o777); err != nil {
		return err
	}
	lock := flock.New(filepath.Join(downloads, "lock"))
	if _, err := lock.TryLockContext(ctx, 200*time.Millisecond); err != nil {
		return err
	}
	defer lock.Close()
	if f.has(r.Name) {
		return nil // Another process has fetched it.
	}
	archive := filepath.Join(downloads, prefix+"-"+strings.ReplaceAll(name, "/", "@"))
	if err := download.File(ctx, r.URL, archive, progress); err != nil {
		return err
	}
	file, unpack := path.Join(prefix, name+c.extension), unpackMatrix(path.Base(name))
	if prefix == frostt {
		file, unpack = file+".gz", copyGzip
	}
	err = f.install(archive, file, unpack)
	if err != nil && !errors.Is(err, errDamaged) {
		return err // The download is good, and stays for another try.
	}
	return errors.Join(err, download.Discard(archive))
}

// install never takes a path from the archive.
func (f *Fetcher) install(archive, file string, unpack func(io.Writer, io.Reader) error) error {
	in, err := os.Open(archive)
	if err != nil {
		return err
	}
	defer in.Close()
	return atomicfile.Write(filepath.Join(f.dir, filepath.FromSlash(file)), func(w io.Writer) error {
		sum := sha256.New()
		if err := unpack(io.MultiWriter(w, sum), in); err != nil {
			return err
		}
		return f.record(file, hex.EncodeToString(sum.Sum(nil)))
	})
}
