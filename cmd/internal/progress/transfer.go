package progress

import (
	"fmt"
	"io"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"
)

// A Transfer shows a download.
type Transfer struct {
	out      io.Writer
	name     string
	bars     *mpb.Progress // nil if out is no terminal
	bar      *mpb.Bar
	size     int64
	lastLine time.Time
}

// NewTransfer takes the size in bytes, or -1.
func NewTransfer(out io.Writer, name string, size int64) *Transfer {
	t := &Transfer{out: out, name: name, bars: newBars(out), lastLine: time.Now()}
	if t.bars != nil {
		t.bar = t.bars.AddBar(
			size+1,
			mpb.PrependDecorators(decor.Name(name)),
			mpb.AppendDecorators(decor.CountersKiloByte("% .1f of % .1f")),
		)
	}
	return t
}

// Set says how many bytes have arrived.
func (t *Transfer) Set(size int64) {
	if t.size = size; t.bar != nil {
		t.bar.SetCurrent(size)
	} else if time.Since(t.lastLine) >= lineEvery {
		t.lastLine = time.Now()
		fmt.Fprintf(t.out, "%s: %s so far\n", t.name, humanize.Bytes(uint64(size)))
	}
}

// Close takes the bar away, and leaves a line if the download is done.
func (t *Transfer) Close(done bool) {
	if t.bars != nil {
		t.bar.Abort(true)
		t.bars.Wait()
	}
	if done {
		fmt.Fprintf(t.out, "%s: fetched %s\n", t.name, humanize.Bytes(uint64(t.size)))
	}
}
