package thumbnail

import (
	"encoding/binary"
	"io"
	"math"
	"slices"
)

// Exif has the layout of a TIFF file, and shares its tags.
const (
	tagCompression  = 259
	tagOrientation  = 274
	tagRowsPerStrip = 278
	tagTileWidth    = 322
	tagTileLength   = 323
)

// exifPrefix comes before Exif in a JPEG, and in some WebP files.
const exifPrefix = "Exif\x00\x00"

// orientationIn returns 0 if the Exif gives no orientation, or is malformed.
func orientationIn(exif *io.SectionReader) int64 {
	if start, err := bytesAt(exif, 0, len(exifPrefix)); err == nil && string(start) == exifPrefix {
		exif = io.NewSectionReader(exif, int64(len(exifPrefix)), exif.Size())
	}
	return readTags(exif)[tagOrientation]
}

// notOneNumber is the value of a tag that holds anything else. It is large, so that as a size it is never too small.
const notOneNumber = math.MaxUint32

// readTags returns the tags of a TIFF file's first directory, or none if it cannot be read.
func readTags(file io.ReaderAt) map[uint16]int64 {
	const entrySize, typeShort, typeLong = 12, 3, 4
	start, err := bytesAt(file, 0, 8)
	if err != nil {
		return nil
	}
	var order binary.ByteOrder = binary.BigEndian
	if start[0] == 'I' {
		order = binary.LittleEndian
	}
	directory := int64(order.Uint32(start[4:]))
	count, err := bytesAt(file, directory, 2)
	if err != nil {
		return nil
	}
	entries, err := bytesAt(file, directory+2, entrySize*int(order.Uint16(count)))
	if err != nil {
		return nil
	}
	tags := map[uint16]int64{}
	for entry := range slices.Chunk(entries, entrySize) {
		tag, kind, values := order.Uint16(entry), order.Uint16(entry[2:]), order.Uint32(entry[4:])
		switch {
		case values == 1 && kind == typeShort:
			tags[tag] = int64(order.Uint16(entry[8:]))
		case values == 1 && kind == typeLong:
			tags[tag] = int64(order.Uint32(entry[8:]))
		default:
			tags[tag] = notOneNumber
		}
	}
	return tags
}
