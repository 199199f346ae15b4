package preview

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

// zipOf writes a ZIP whose entries have the headers' sizes, and no content.
func zipOf(t testing.TB, comment string, headers ...zip.FileHeader) []byte {
	t.Helper()
	var file bytes.Buffer
	writer := zip.NewWriter(&file)
	for _, header := range headers {
		if _, err := writer.CreateRaw(&header); err != nil {
			t.Fatal(err)
		}
	}
	if err := errors.Join(writer.SetComment(comment), writer.Close()); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func list(file []byte) (Archive, error) { return ListZIP(bytes.NewReader(file), int64(len(file))) }

func TestAZIPIsListed(t *testing.T) {
	const inCodePage866 = "\xA4\xA0.txt"
	unicodeName := slices.Concat([]byte("\x75\x70\x0D\x00\x01"),
		binary.LittleEndian.AppendUint32(nil, crc32.ChecksumIEEE([]byte(inCodePage866))), []byte("да.txt"))
	dated := zip.FileHeader{Name: "docs/été.txt", UncompressedSize64: 12}
	dated.ModifiedDate, dated.ModifiedTime = 46<<9|12<<5|24, 9<<11|8<<5|3 //nolint:staticcheck // CreateRaw writes only these.
	file := zipOf(t, "PK\x05\x06 is in this comment, and is not the end",
		zip.FileHeader{Name: "docs/"}, dated,
		zip.FileHeader{Name: "dos\\caf\x82.txt"},
		zip.FileHeader{Name: inCodePage866, Extra: unicodeName},
		zip.FileHeader{Name: "../huge", UncompressedSize64: 5 << 40, Flags: 1},
	)
	want := Archive{Total: 5, Entries: []Entry{
		{Name: "docs/"},
		{Name: "docs/été.txt", Size: 12, Modified: time.Date(2026, 12, 24, 9, 8, 6, 0, time.UTC)},
		{Name: "dos/café.txt"},
		{Name: "да.txt"},
		{Name: "../huge", Size: 5 << 40, Encrypted: true},
	}}
	for name, file := range map[string][]byte{"plain": file, "self-unpacking": append([]byte("#!/bin/sh\n"), file...)} {
		got, err := list(file)
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%s: %v (-want +got):\n%s", name, err, diff)
		}
	}
	if got, err := list(zipOf(t, "")); err != nil || got.Total != 0 {
		t.Errorf("an empty ZIP gives %+v, %v", got, err)
	}
}

type countingReader struct {
	io.ReaderAt
	read int
}

func (c *countingReader) ReadAt(buffer []byte, offset int64) (int, error) {
	c.read += len(buffer)
	return c.ReaderAt.ReadAt(buffer, offset)
}

func TestOnlyTheStartOfALongDirectoryIsRead(t *testing.T) {
	headers := make([]zip.FileHeader, 70_000) // That takes ZIP64.
	for i := range headers {
		headers[i].Name = fmt.Sprint(i)
	}
	file := zipOf(t, "", headers...)
	reader := &countingReader{ReaderAt: bytes.NewReader(file)}
	got, err := ListZIP(reader, int64(len(file)))
	if err != nil || got.Total != 70_000 || len(got.Entries) != maxEntries || got.Entries[999].Name != "999" || reader.read > 200<<10 {
		t.Errorf("%d of %d entries after reading %d bytes: %v", len(got.Entries), got.Total, reader.read, err)
	}
}

func FuzzAZIPIsListedOrRefused(f *testing.F) {
	f.Add(zipOf(f, "note", zip.FileHeader{Name: "a", UncompressedSize64: 5 << 40}, zip.FileHeader{Name: "b/"}))
	f.Fuzz(func(t *testing.T, file []byte) {
		if _, err := list(file); err != nil && !errors.Is(err, ErrNotZIP) {
			t.Error(err)
		}
	})
}

func TestAZIPThatIsCutShortIsRefused(t *testing.T) {
	file := zipOf(t, "", zip.FileHeader{Name: "a"})
	for length := range len(file) {
		if _, err := list(file[:length]); !errors.Is(err, ErrNotZIP) {
			t.Errorf("%d bytes give %v", length, err)
		}
	}
}
