package thumbnail

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"strings"

	"golang.org/x/image/bmp"
	"golang.org/x/image/tiff"
	"golang.org/x/image/webp"
)

// header is what is known of a picture before it is decoded.
type header struct {
	format format
	// memory is the most that decoding takes, in bytes.
	memory int64
	// orientation is as in Exif, or 0 if the file gives none.
	orientation int64
}

type format struct {
	decodeConfig func(io.Reader) (image.Config, error)
	decode       func(io.Reader) (image.Image, error)
	// inspect finds the header's memory and orientation.
	inspect func(*io.SectionReader, image.Config) (header, error)
}

// formats are found by a file's first bytes, whatever its name is.
var formats = map[string]format{
	"\xFF\xD8": {jpeg.DecodeConfig, jpeg.Decode, inspectJPEG},
	"\x89PNG":  {png.DecodeConfig, buffered(png.Decode), inspectPNG},
	"GIF8":     {gif.DecodeConfig, gif.Decode, inspectGIF},
	"RIFF":     {webp.DecodeConfig, buffered(webp.Decode), inspectWebP},
	"BM":       {bmp.DecodeConfig, buffered(bmp.Decode), inspectBMP},
	"II*\x00":  {tiff.DecodeConfig, tiff.Decode, inspectTIFF},
	"MM\x00*":  {tiff.DecodeConfig, tiff.Decode, inspectTIFF},
}

func buffered(decode func(io.Reader) (image.Image, error)) func(io.Reader) (image.Image, error) {
	return func(file io.Reader) (image.Image, error) { return decode(bufio.NewReader(file)) }
}

func formatOf(file io.ReaderAt) (format, error) {
	start, err := bytesAt(file, 0, 4)
	if err != nil {
		return format{}, err
	}
	for magic, format := range formats {
		if strings.HasPrefix(string(start), magic) {
			return format, nil
		}
	}
	return format{}, image.ErrFormat
}

// readHeader refuses a picture that would cost too much to decode.
func readHeader(file *io.SectionReader) (header, error) {
	format, err := formatOf(file)
	if err != nil {
		return header{}, err
	}
	config, err := format.decodeConfig(fromStart(file))
	if err != nil {
		return header{}, err
	}
	if min(config.Width, config.Height) < 1 || max(config.Width, config.Height) > maxSide || pixels(config) > maxPixels {
		return header{}, fmt.Errorf("it has %d by %d pixels", config.Width, config.Height)
	}
	found, err := format.inspect(fromStart(file), config)
	if err != nil {
		return header{}, err
	}
	if found.memory > decodeMemory {
		return header{}, fmt.Errorf("decoding it would take %d MiB", found.memory>>20)
	}
	found.format = format
	return found, nil
}

func pixels(config image.Config) int64 { return int64(config.Width) * int64(config.Height) }

// pixelMemory is the most that the decoded pixels take. It counts grey as colour, which is what grey becomes if a
// shade of it is transparent.
func pixelMemory(config image.Config) int64 {
	if _, ok := config.ColorModel.(color.Palette); ok {
		return pixels(config)
	}
	switch config.ColorModel {
	case color.RGBA64Model, color.NRGBA64Model, color.Gray16Model:
		return 8 * pixels(config)
	default:
		return 4 * pixels(config)
	}
}

// inspectGIF allows for a second copy of the first frame, which an interlaced one needs.
func inspectGIF(_ *io.SectionReader, config image.Config) (header, error) {
	return header{memory: 2 * pixels(config)}, nil
}

func inspectBMP(_ *io.SectionReader, config image.Config) (header, error) {
	return header{memory: pixelMemory(config)}, nil
}

// maxChunks is how many chunks of a PNG or a WebP are searched.
const maxChunks = 200

// inspectPNG reads the chunks that come before the pixels.
func inspectPNG(file *io.SectionReader, config image.Config) (header, error) {
	const firstChunk, interlaceAt, chunkHead, checksum = 8, 28, 8, 4
	found := header{memory: pixelMemory(config)}
	interlace, err := bytesAt(file, interlaceAt, 1)
	if err != nil {
		return header{}, err
	}
	if interlace[0] != 0 {
		found.memory *= 2 // Each pass is decoded apart, and then copied into the picture.
	}
	offset := int64(firstChunk)
	for range maxChunks {
		head, err := bytesAt(file, offset, chunkHead)
		if err != nil {
			return header{}, err
		}
		length := int64(binary.BigEndian.Uint32(head))
		switch string(head[4:]) {
		case "eXIf":
			found.orientation = orientationIn(io.NewSectionReader(file, offset+chunkHead, length))
		case "IDAT":
			return found, nil
		}
		offset += chunkHead + length + checksum
	}
	return found, nil
}

// inspectWebP reads every chunk's head, because Exif comes after the pixels.
func inspectWebP(file *io.SectionReader, config image.Config) (header, error) {
	const firstChunk, chunkHead = 12, 8
	// Lossless data may be copied once by a transform, and its Huffman trees can take 128 MiB in any picture.
	lossless := 8*pixels(config) + 128<<20
	var found header
	offset := int64(firstChunk)
	for range maxChunks {
		if offset+chunkHead > file.Size() {
			return found, nil
		}
		head, err := bytesAt(file, offset, chunkHead)
		if err != nil {
			return header{}, err
		}
		length := int64(binary.LittleEndian.Uint32(head[4:]))
		switch string(head[:4]) {
		case "VP8 ":
			found.memory += 2*pixels(config) + length
		case "VP8L":
			found.memory += lossless
		case "ALPH":
			found.memory += lossless + pixels(config)
		case "EXIF":
			found.orientation = orientationIn(io.NewSectionReader(file, offset+chunkHead, length))
		}
		offset += chunkHead + length + length%2
	}
	return header{}, errors.New("it has too many chunks")
}

// inspectTIFF allows for the strip or the tile that is being unpacked, in a buffer that grows by doubling.
func inspectTIFF(file *io.SectionReader, config image.Config) (header, error) {
	const uncompressed, mostBytesAPixel = 1, 8
	tags := readTags(file)
	width, height := int64(config.Width), int64(config.Height)
	if tags[tagTileWidth] > 0 {
		width, height = min(tags[tagTileWidth], 2*maxSide), min(tags[tagTileLength], 2*maxSide)
	} else if rows := tags[tagRowsPerStrip]; rows > 0 {
		height = min(rows, height)
	}
	block := mostBytesAPixel * width * height
	if tags[tagCompression] == uncompressed {
		block = min(block, file.Size())
	}
	return header{memory: pixelMemory(config) + 3*block, orientation: tags[tagOrientation]}, nil
}
