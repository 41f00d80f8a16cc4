// Package download gets files over HTTP, with retries, and goes on where an earlier try stopped.
package download

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"os"
	"strings"
	"time"

	"github.com/cenkalti/backoff/v5"
)

const (
	tries = 5
	// patience is how long a server may stay silent.
	patience = time.Minute
)

// retry gives up after so many tries in a row that have brought nothing.
func retry(ctx context.Context, url string, try func(context.Context, *time.Timer) (progressed bool, err error)) error {
	pause, failures := backoff.NewExponentialBackOff(), 0
	pause.InitialInterval, pause.Multiplier = 200*time.Millisecond, 2.5
	_, err := backoff.Retry(ctx, func() (struct{}, error) {
		ctx, cancel := context.WithCancelCause(ctx)
		defer cancel(nil)
		silence := time.AfterFunc(patience, func() { cancel(errors.New("the server has stopped answering")) })
		defer silence.Stop()
		progressed, err := try(ctx, silence)
		if failures++; progressed {
			failures = 0
			pause.Reset()
		}
		_, ours := errors.AsType[*fs.PathError](err)
		if lookup, ok := errors.AsType[*net.DNSError](err); err != nil && (ours || failures == tries || ok && lookup.IsNotFound) {
			err = backoff.Permanent(err)
		}
		return struct{}{}, err
	}, backoff.WithBackOff(pause), backoff.WithMaxElapsedTime(0))
	if err != nil {
		return fmt.Errorf("%s: %w", url, err)
	}
	return nil
}

func request(ctx context.Context, method, url string, header http.Header) (*http.Response, error) {
	r, err := http.NewRequestWithContext(ctx, method, url, nil)
	if err != nil || r.URL.Scheme != "http" && r.URL.Scheme != "https" {
		return nil, backoff.Permanent(errors.New("an address starts with http:// or https://"))
	}
	r.Header = header
	r.Header.Set("User-Agent", "matchbench")
	r.Header.Set("Accept-Encoding", "identity") // Ranges count the bytes as they are stored.
	response, err := http.DefaultClient.Do(r)
	if err != nil {
		return nil, errors.Unwrap(err) // without the address, which retry adds
	}
	status := response.StatusCode
	if status < 300 || status == http.StatusRequestedRangeNotSatisfiable {
		return response, nil
	}
	err = errors.Join(fmt.Errorf("the server says %s", response.Status), response.Body.Close())
	if status < 500 && status != http.StatusTooManyRequests && status != http.StatusRequestTimeout {
		err = backoff.Permanent(err)
	}
	return nil, err
}

// Size returns the size of a file in bytes, or -1 if the server does not tell.
func Size(ctx context.Context, url string) (size int64, err error) {
	err = retry(ctx, url, func(ctx context.Context, _ *time.Timer) (bool, error) {
		response, err := request(ctx, http.MethodHead, url, http.Header{})
		if err != nil {
			return false, err
		}
		size = response.ContentLength
		return false, response.Body.Close()
	})
	return size, err
}

// Bytes returns a small file.
func Bytes(ctx context.Context, url string) (content []byte, err error) {
	const most = 64 << 20
	err = retry(ctx, url, func(ctx context.Context, _ *time.Timer) (bool, error) {
		response, err := request(ctx, http.MethodGet, url, http.Header{})
		if err != nil {
			return false, err
		}
		defer response.Body.Close()
		content, err = io.ReadAll(io.LimitReader(response.Body, most))
		return false, err
	})
	return content, err
}

// versionSuffix names a file beside a download, which has the server's tag for what was downloaded.
const versionSuffix = ".version"

// File completes the file at path. It keeps what is there if the server's file is still the same.
// Progress gets the number of bytes that the file has.
func File(ctx context.Context, url, path string, progress func(int64)) error {
	var furthest int64
	return retry(ctx, url, func(ctx context.Context, silence *time.Timer) (progressed bool, err error) {
		err = resume(ctx, url, path, func(size int64) {
			silence.Reset(patience)
			progressed, furthest = progressed || size > furthest, max(furthest, size)
			progress(size)
		})
		return progressed, err
	})
}

func resume(ctx context.Context, url, path string, progress func(int64)) (err error) {
	file, err := os.OpenFile(path, os.O_CREATE|os.O_WRONLY, 0o666)
	if err != nil {
		return err
	}
	defer func() {
		info, _ := file.Stat() // Close reports what is wrong with the file.
		if err = errors.Join(err, file.Close()); info != nil && info.Size() == 0 && err != nil {
			err = errors.Join(err, Discard(path))
		}
	}()
	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return err
	}
	header := http.Header{}
	if version, _ := os.ReadFile(path + versionSuffix); size > 0 { // Without one, the archive's checksum has to do.
		if header.Set("Range", fmt.Sprintf("bytes=%d-", size)); len(version) > 0 {
			header.Set("If-Range", string(version))
		}
	}
	response, err := request(ctx, http.MethodGet, url, header)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	span := response.Header.Get("Content-Range")
	switch {
	case span == fmt.Sprintf("bytes */%d", size):
		return nil
	case response.StatusCode == http.StatusOK:
		if size, err = 0, restart(file, response.Header); err != nil {
			return err
		}
	case !strings.HasPrefix(span, fmt.Sprintf("bytes %d-", size)):
		return errors.Join(errors.New("the server cannot go on where the download stopped"), file.Truncate(0))
	}
	_, err = io.Copy(&counter{file, size, progress}, response.Body)
	return err
}

func restart(file *os.File, header http.Header) error {
	version := header.Get("ETag")
	if version == "" || strings.HasPrefix(version, "W/") {
		version = header.Get("Last-Modified")
	}
	_, err := file.Seek(0, io.SeekStart)
	return errors.Join(err, file.Truncate(0), os.WriteFile(file.Name()+versionSuffix, []byte(version), 0o666))
}

// Discard removes a download.
func Discard(path string) error {
	return errors.Join(os.Remove(path), os.RemoveAll(path+versionSuffix))
}

type counter struct {
	file     *os.File
	size     int64
	progress func(int64)
}

func (c *counter) Write(p []byte) (int, error) {
	n, err := c.file.Write(p)
	c.size += int64(n)
	c.progress(c.size)
	return n, err
}
