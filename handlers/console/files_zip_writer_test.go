package console

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"io"
	"math"
	"slices"
	"testing"
	"time"
)

// blanks is endless content that costs nothing to read.
type blanks struct{}

func (blanks) Read(buffer []byte) (int, error) { return len(buffer), nil }

// archiveEnds keeps only the start and the end of what is written to it.
type archiveEnds struct {
	head, tail []byte
	size       int64
}

const keptBytes = 2048

func (a *archiveEnds) Write(data []byte) (int, error) {
	a.head = append(a.head, data[:min(len(data), keptBytes-len(a.head))]...)
	a.tail = append(a.tail, data[max(0, len(data)-keptBytes):]...)
	a.tail = slices.Delete(a.tail, 0, max(0, len(a.tail)-keptBytes))
	a.size += int64(len(data))
	return len(data), nil
}

// ReadAt gives zeros for all but the end, which is enough to read the directory.
func (a *archiveEnds) ReadAt(buffer []byte, offset int64) (int, error) {
	clear(buffer)
	start := offset - (a.size - int64(len(a.tail)))
	if -start < int64(len(buffer)) {
		copy(buffer[max(0, -start):], a.tail[max(0, start):])
	}
	return len(buffer), nil
}

func countZip64Fields(extra []byte) (count int) {
	for len(extra) > 0 {
		if binary.LittleEndian.Uint16(extra) == 1 {
			count++
		}
		extra = extra[4+binary.LittleEndian.Uint16(extra[2:]):]
	}
	return count
}

func TestAFileThatNeedsZip64SaysSoBeforeItsContent(t *testing.T) {
	t.Parallel()
	const size = math.MaxUint32 // The smallest that needs it, and the largest that FAT32 holds.
	var written archiveEnds
	archive := newZipWriter(&written)
	must(t, archive.add(zipEntry{name: "disk.img", size: size, modified: time.Now()}, io.LimitReader(blanks{}, size)))
	must(t, archive.Close())

	front := bytes.NewBuffer(written.head)
	var header localHeader
	must(t, binary.Read(front, binary.LittleEndian, &header))
	front.Next(int(header.NameLength))
	if fields := countZip64Fields(front.Next(int(header.ExtraLength))); fields != 1 {
		t.Errorf("the file's header has %d ZIP64 fields, and bsdtar needs one", fields)
	}
	directory, err := zip.NewReader(&written, written.size)
	must(t, err)
	file := directory.File[0]
	if file.UncompressedSize64 != size || countZip64Fields(file.Extra) != 1 {
		t.Errorf("the directory has %+v", file.FileHeader)
	}
	if file.CompressedSize64 <= math.MaxUint32 {
		t.Errorf("neither size is over 32 bits (%d), so Java would not expect 64-bit ones", file.CompressedSize64)
	}
}
