package dataset

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/matchbench/matchbench/internal/atomicfile"
)

// checksumFile lists what was fetched, in the format of sha256sum. The collections publish no checksums.
const checksumFile = "SHA256SUMS"

// record refuses content that differs from what an earlier download of the same file had.
func (f *Fetcher) record(file, sum string) error {
	path := filepath.Join(f.dir, checksumFile)
	content, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for line := range strings.Lines(string(content)) {
		if earlier, name, _ := strings.Cut(strings.TrimSpace(line), "  "); name == file && earlier == sum {
			return nil
		} else if name == file {
			return fmt.Errorf("%w: its SHA-256 is %s, and %s has %s; delete that line if the collection has changed the file",
				errDamaged, sum, path, earlier)
		}
	}
	return atomicfile.WriteBytes(path, fmt.Appendf(content, "%s  %s\n", sum, file))
}
