package console

import (
	"encoding/binary"

	"cairn/storage"
	"cairn/storage/checksum"
)

// partedFile lays a file over a multipart upload. A part's number gives its
// offset, so parts can differ in size and arrive in any order, and the upload
// alone says which bytes are still missing.
type partedFile struct{ size int64 }

// grain is the distance between the offsets at which a part can start.
func (f partedFile) grain() int64 { return (f.size + storage.MaxParts - 1) / storage.MaxParts }

func (f partedFile) numberAt(offset int64) (number int, ok bool) {
	if offset < 0 || offset >= f.size || offset%f.grain() != 0 {
		return 0, false
	}
	return int(offset/f.grain()) + 1, true
}

// partRange is a part as the upload script sees it: a range of the file, with its checksum.
type partRange struct {
	Offset int64  `json:"offset"`
	Size   int64  `json:"size"`
	CRC32C uint32 `json:"crc32c"`
}

func (f partedFile) rangeOf(part storage.Part) partRange {
	return partRange{Offset: int64(part.Number-1) * f.grain(), Size: part.Size, CRC32C: part.CRC32C}
}

// chain returns the parts that follow one another from the start of the file, and whether they cover all of it. It
// skips a part that begins inside another, as one left over from an earlier attempt may.
func (f partedFile) chain(parts []storage.Part) (chain []storage.Part, complete bool) {
	var end int64
	for _, part := range parts {
		if f.rangeOf(part).Offset == end {
			chain = append(chain, part)
			end += part.Size
		}
	}
	return chain, f.size > 0 && end == f.size
}

// fingerprint is the CRC32C of the parts' CRC32Cs. The script sends it in place of a list of parts, which might
// exceed a proxy's limit on bodies.
func fingerprint(parts []storage.Part) uint32 {
	all := checksum.CRC32C.New()
	for _, part := range parts {
		all.Write(binary.BigEndian.AppendUint32(nil, part.CRC32C))
	}
	return binary.BigEndian.Uint32(all.Sum(nil))
}
