package preview

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"mime"
	"path"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

const (
	maxEntries = 1000
	// maxDirectoryBytes is how much of a ZIP's directory is read. One entry can take 192 KiB.
	maxDirectoryBytes = 4 << 20
	maxNameLength     = 300
)

// ErrNotZIP reports a file that has no directory that can be read.
var ErrNotZIP = errors.New("this is not a whole ZIP file")

// Archive is the listing of a ZIP file.
type Archive struct {
	// Entries are the first files and folders, in the ZIP's own order.
	Entries []Entry
	// Total is how many entries the ZIP says that it has.
	Total int64
}

// Entry is a file or a folder in a ZIP.
type Entry struct {
	// Name ends in a slash if the entry is a folder.
	Name string
	Size int64
	// Modified is the clock time where the ZIP was made, in no known zone. It is zero if the ZIP gives none.
	Modified  time.Time
	Encrypted bool
}

// IsZIP reports whether a file's name or type says that it is a ZIP.
func (f File) IsZIP() bool {
	contentType, _, _ := mime.ParseMediaType(f.ContentType)
	return slices.Contains([]string{".zip", ".jar", ".war", ".whl", ".apk", ".nupkg", ".kmz", ".cbz"}, strings.ToLower(path.Ext(f.Key))) ||
		contentType == "application/zip" || contentType == "application/x-zip-compressed"
}

// The records of a ZIP, as PKWARE's APPNOTE.TXT lays them out. They are read here, because package zip loads the
// whole directory, however many millions of entries it has.
type (
	zipEnd struct {
		Signature                      [4]byte
		_                              [6]byte
		Entries                        uint16
		DirectorySize, DirectoryOffset uint32
		CommentLength                  uint16
	}
	zip64Locator struct {
		Signature [4]byte
		_         [4]byte
		EndOffset int64
		_         [4]byte
	}
	zip64End struct {
		Signature                               [4]byte
		_                                       [28]byte
		Entries, DirectorySize, DirectoryOffset int64
	}
	zipEntry struct {
		Signature                              [4]byte
		_                                      [4]byte
		Flags, Method, Time, Date              uint16
		_                                      [8]byte
		Size                                   uint32
		NameLength, ExtraLength, CommentLength uint16
		_                                      [12]byte
	}
)

const (
	endSignature       = "PK\x05\x06"
	locator64Signature = "PK\x06\x07"
	end64Signature     = "PK\x06\x06"
	entrySignature     = "PK\x01\x02"
)

// ListZIP reads the end of a ZIP and the start of its directory, and unpacks nothing. Its error is ErrNotZIP, or one
// from the file.
func ListZIP(file io.ReaderAt, size int64) (Archive, error) {
	archive, err := listZIP(file, size)
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return Archive{}, ErrNotZIP
	}
	return archive, err
}

func listZIP(file io.ReaderAt, size int64) (Archive, error) {
	directory, total, err := findDirectory(file, size)
	if err != nil {
		return Archive{}, err
	}
	archive := Archive{Total: total}
	reader := bufio.NewReaderSize(directory, 64<<10)
	for read := int64(0); read < min(directory.Size(), maxDirectoryBytes) && len(archive.Entries) < maxEntries; {
		entry, length, err := readEntry(reader)
		if err != nil {
			return Archive{}, err
		}
		archive.Entries = append(archive.Entries, entry)
		read += length
	}
	archive.Total = max(archive.Total, int64(len(archive.Entries)))
	return archive, nil
}

// findDirectory takes the directory to lie just before the records that end the file. Its stated offset is wrong if
// something was put in front of the ZIP, as in one that unpacks itself.
func findDirectory(file io.ReaderAt, size int64) (directory *io.SectionReader, entries int64, err error) {
	end, endAt, err := findEnd(file, size)
	if err != nil {
		return nil, 0, err
	}
	entries, length := int64(end.Entries), int64(end.DirectorySize)
	end64, end64At, err := findEnd64(file, endAt)
	if err != nil {
		return nil, 0, err
	}
	if end64 != nil {
		entries, length, endAt = end64.Entries, end64.DirectorySize, end64At
	}
	if length < 0 || length > endAt {
		return nil, 0, ErrNotZIP
	}
	return io.NewSectionReader(file, endAt-length, length), entries, nil
}

// findEnd searches backwards, because a comment of up to 64 KiB may follow the record.
func findEnd(file io.ReaderAt, size int64) (end zipEnd, offset int64, err error) {
	recordSize := binary.Size(end)
	tail := make([]byte, min(size, int64(recordSize)+0xFFFF))
	start := size - int64(len(tail))
	if _, err := io.ReadFull(io.NewSectionReader(file, start, size), tail); err != nil {
		return end, 0, err
	}
	for at := len(tail); ; {
		at = bytes.LastIndex(tail[:at], []byte(endSignature))
		if at < 0 {
			return end, 0, ErrNotZIP
		}
		_, err := binary.Decode(tail[at:], binary.LittleEndian, &end)
		if err == nil && at+recordSize+int(end.CommentLength) <= len(tail) {
			return end, start + int64(at), nil
		}
	}
}

// findEnd64 returns nil if the ZIP is not a ZIP64.
func findEnd64(file io.ReaderAt, endAt int64) (end *zip64End, offset int64, err error) {
	var locator zip64Locator
	locatorAt := endAt - int64(binary.Size(locator))
	if locatorAt < 0 {
		return nil, 0, nil
	}
	if err := readRecord(file, locatorAt, &locator); err != nil {
		return nil, 0, err
	}
	if string(locator.Signature[:]) != locator64Signature {
		return nil, 0, nil
	}
	end = new(zip64End)
	for _, offset := range []int64{locatorAt - int64(binary.Size(end)), locator.EndOffset} {
		if offset < 0 || offset > locatorAt {
			continue
		}
		if err := readRecord(file, offset, end); err != nil {
			return nil, 0, err
		}
		if string(end.Signature[:]) == end64Signature {
			return end, offset, nil
		}
	}
	return nil, 0, ErrNotZIP
}

func readRecord(file io.ReaderAt, offset int64, record any) error {
	return binary.Read(io.NewSectionReader(file, offset, int64(binary.Size(record))), binary.LittleEndian, record)
}

// The ids of an entry's extra fields.
const (
	extraZip64       = 0x0001
	extraUnicodeName = 0x7075
)

// readEntry also returns how many bytes it has read.
func readEntry(directory io.Reader) (Entry, int64, error) {
	var record zipEntry
	if err := binary.Read(directory, binary.LittleEndian, &record); err != nil {
		return Entry{}, 0, err
	}
	if string(record.Signature[:]) != entrySignature {
		return Entry{}, 0, ErrNotZIP
	}
	rest := make([]byte, int(record.NameLength)+int(record.ExtraLength)+int(record.CommentLength))
	if _, err := io.ReadFull(directory, rest); err != nil {
		return Entry{}, 0, err
	}
	name, extra := rest[:record.NameLength], rest[record.NameLength:][:record.ExtraLength]
	entry := Entry{
		Name:      entryName(name, extraField(extra, extraUnicodeName)),
		Size:      int64(record.Size),
		Modified:  dosTime(record.Date, record.Time),
		Encrypted: record.Flags&1 != 0,
	}
	if sizes := extraField(extra, extraZip64); record.Size == 0xFFFFFFFF && len(sizes) >= 8 {
		entry.Size = max(int64(binary.LittleEndian.Uint64(sizes)), 0)
	}
	return entry, int64(binary.Size(record) + len(rest)), nil
}

// extraField returns nil if there is no field with the id.
func extraField(extra []byte, id uint16) []byte {
	for len(extra) >= 4 {
		end := min(4+int(binary.LittleEndian.Uint16(extra[2:])), len(extra))
		if binary.LittleEndian.Uint16(extra) == id {
			return extra[4:end]
		}
		extra = extra[end:]
	}
	return nil
}

// entryName takes a name for UTF-8 whenever it can be, because many programs do not set the flag that says so.
// Any other name is read as code page 850, unless the entry also has it in Unicode. The standard says 437, whose
// letters 850 keeps, but Windows writes 850 in Western Europe.
func entryName(raw, unicodeField []byte) string {
	// That field has a version, a checksum of the name that it stands for, and the name.
	if len(unicodeField) > 5 && binary.LittleEndian.Uint32(unicodeField[1:]) == crc32.ChecksumIEEE(raw) {
		raw = unicodeField[5:]
	}
	if !utf8.Valid(raw) {
		raw, _ = charmap.CodePage850.NewDecoder().Bytes(raw) // Every byte has a meaning.
	}
	return shorten(strings.ReplaceAll(string(raw), `\`, "/"), maxNameLength)
}

func dosTime(date, clock uint16) time.Time {
	if date == 0 {
		return time.Time{}
	}
	year, month, day := 1980+int(date>>9), time.Month(date>>5&0xF), int(date&0x1F)
	return time.Date(year, month, day, int(clock>>11), int(clock>>5&0x3F), 2*int(clock&0x1F), 0, time.UTC)
}
