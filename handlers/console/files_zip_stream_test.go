package console

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"encoding/binary"
	"hash/crc32"
	"io"
	"maps"
	"net/http"
	"strings"
	"testing"
)

// The records and flags of PKWARE's APPNOTE.TXT, sections 4.3.7, 4.3.9 and 4.4.4.
type (
	localHeader struct {
		Signature                          uint32
		Version, Flags, Method, Time, Date uint16
		Sums                               zipSums
		NameLength, ExtraLength            uint16
	}
	zipSums        struct{ CRC, Compressed, Size uint32 }
	dataDescriptor struct {
		Signature uint32
		Sums      zipSums
	}
)

const (
	localSignature = "PK\x03\x04"
	hasDescriptor  = 1 << 3
	hasUTF8Name    = 1 << 11
)

// unzipAsStream reads an archive from the front and never sees its directory, like Java's ZipInputStream.
func unzipAsStream(t *testing.T, archive string) map[string]string {
	t.Helper()
	stream, contents := bytes.NewBufferString(archive), map[string]string{}
	for bytes.HasPrefix(stream.Bytes(), []byte(localSignature)) {
		var header localHeader
		must(t, binary.Read(stream, binary.LittleEndian, &header))
		name := string(stream.Next(int(header.NameLength)))
		stream.Next(int(header.ExtraLength))
		if len([]rune(name)) != len(name) && header.Flags&hasUTF8Name == 0 {
			t.Errorf("%q is not marked as UTF-8", name)
		}
		if header.Method == zip.Store && header.Flags&hasDescriptor != 0 {
			t.Fatalf("%q is stored with its size after it, so a stream cannot tell where it ends", name)
		}
		before := stream.Len()
		content := stream.Next(int(header.Sums.Compressed))
		if header.Method == zip.Deflate {
			var err error
			content, err = io.ReadAll(flate.NewReader(stream))
			must(t, err)
		}
		got := zipSums{CRC: crc32.ChecksumIEEE(content), Compressed: uint32(before - stream.Len()), Size: uint32(len(content))}
		descriptor := dataDescriptor{Sums: header.Sums}
		if header.Flags&hasDescriptor != 0 {
			must(t, binary.Read(stream, binary.LittleEndian, &descriptor))
		}
		if got != descriptor.Sums {
			t.Errorf("%q has %+v, but declares %+v", name, got, descriptor.Sums)
		}
		contents[name] = string(content)
	}
	return contents
}

func TestAZipCanBeReadAsAStream(t *testing.T) {
	owner := newSite(t).owner(true)
	text, picture := strings.Repeat("text ", 40_000), strings.Repeat("PK\x07\x08", 50_000)
	files := map[string]string{
		"a.png": picture, "b.txt": text, "c.mp4": "short", "empty.jpg": "", "empty.txt": "",
		"folder/": "", "folder/café 写真.pdf": picture, "z.txt": text,
	}
	for key, content := range files {
		owner.upload(key, content)
	}
	archive := owner.get(at("zip", "all", "1")).expect(http.StatusOK).body
	if got := unzipAsStream(t, archive); !maps.Equal(got, files) {
		t.Errorf("the archive holds %.20q", got)
	}
	// Both samples would shrink to almost nothing, so the size tells which were compressed.
	if pictures := 2 * len(picture); len(archive) < pictures || len(archive) > pictures+len(text)/10 {
		t.Errorf("the archive has %d bytes, but only its text should be compressed", len(archive))
	}
}
