package console

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"io"
	"math"
	"time"
)

// textLevel is the level that archive/zip uses by itself.
const textLevel = 5

// zip64Notice is a ZIP64 extra field whose two sizes are zero. It tells a reader of a stream, such
// as bsdtar, that the sizes after the content have 64 bits. archive/zip does not write one.
const zip64Notice = "\x01\x00\x10\x00" + "\x00\x00\x00\x00\x00\x00\x00\x00" + "\x00\x00\x00\x00\x00\x00\x00\x00"

// zipWriter writes an archive that can also be read as a stream, without its directory.
//
// A file's checksum is known only once it is written, so its sizes follow its content too. A reader
// of a stream must then find the end by itself, which it can do in deflated content but not in stored
// content. So every file is deflated, and one that would not shrink
// gets only the framing, without compression.
type zipWriter struct {
	*zip.Writer
	// level is that of the file being written.
	level int
	// deflaters holds one for each level, since they are costly to make.
	deflaters map[int]*flate.Writer
}

// zipEntry describes a file, or a folder if its name ends in a slash.
type zipEntry struct {
	name     string
	size     int64
	modified time.Time
	// compressed is true if the content is compressed already.
	compressed bool
}

func newZipWriter(out io.Writer) *zipWriter {
	w := &zipWriter{Writer: zip.NewWriter(out), deflaters: map[int]*flate.Writer{}}
	w.RegisterCompressor(zip.Deflate, w.deflater)
	return w
}

func (w *zipWriter) deflater(out io.Writer) (io.WriteCloser, error) {
	if used := w.deflaters[w.level]; used != nil {
		used.Reset(out)
		return used, nil
	}
	fresh, err := flate.NewWriter(out, w.level)
	w.deflaters[w.level] = fresh
	return fresh, err
}

func (w *zipWriter) add(entry zipEntry, content io.Reader) error {
	w.level = textLevel
	// At exactly 4 GiB less a byte, Go writes 64-bit sizes and Java expects 32-bit ones.
	// Framing takes such a file over the line for both.
	if entry.compressed || entry.size == math.MaxUint32 {
		w.level = flate.NoCompression
	}
	header := &zip.FileHeader{Name: entry.name, Method: zip.Deflate, Modified: entry.modified}
	if entry.size >= math.MaxUint32 {
		header.Extra = []byte(zip64Notice)
	}
	file, err := w.CreateHeader(header)
	if err != nil {
		return err
	}
	// The file's own header is written now. In the directory, archive/zip adds a ZIP64 field with the real sizes.
	header.Extra = bytes.TrimPrefix(header.Extra, []byte(zip64Notice))
	_, err = io.Copy(file, content)
	return err
}
