package thumbnail

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"io"
)

// The markers that begin a JPEG's segments.
const (
	markerBaseline    = 0xC0
	markerExtended    = 0xC1
	markerProgressive = 0xC2
	markerFirstReset  = 0xD0
	markerStart       = 0xD8
	markerEnd         = 0xD9
	markerScan        = 0xDA
	markerExif        = 0xE1
)

// maxScans bounds a progressive JPEG, in which a scan of a few bytes can visit every pixel. Encoders write up to 18.
const maxScans = 32

// inspectJPEG reads up to the first scan, or in a progressive JPEG to the end, to count them.
func inspectJPEG(file *io.SectionReader, config image.Config) (header, error) {
	reader := bufio.NewReader(file)
	var found header
	progressive, scans := false, 0
	for {
		marker, body, err := nextSegment(reader)
		if err != nil {
			return header{}, err
		}
		switch marker {
		case markerBaseline, markerExtended, markerProgressive:
			if found.memory > 0 {
				return header{}, errors.New("it has two frames")
			}
			progressive = marker == markerProgressive
			found.memory = jpegMemory(config, body, progressive)
		case markerExif:
			if found.orientation == 0 && bytes.HasPrefix(body, []byte(exifPrefix)) {
				found.orientation = orientationIn(io.NewSectionReader(bytes.NewReader(body), 0, int64(len(body))))
			}
		case markerScan:
			scans++
			if scans > maxScans {
				return header{}, errors.New("it has too many scans")
			}
			if !progressive {
				return found, nil
			}
		case markerEnd:
			return found, nil
		}
	}
}

// nextSegment passes over any coded pixels, and reads the segment after them.
func nextSegment(reader *bufio.Reader) (marker byte, body []byte, err error) {
	marker, err = nextMarker(reader)
	if err != nil || marker == markerEnd {
		return marker, nil, err
	}
	var length uint16
	if err := binary.Read(reader, binary.BigEndian, &length); err != nil {
		return 0, nil, err
	}
	body = make([]byte, max(int(length)-2, 0)) // The length counts its own two bytes.
	_, err = io.ReadFull(reader, body)
	return marker, body, err
}

// nextMarker finds the next marker that ends the file or has a body.
func nextMarker(reader *bufio.Reader) (byte, error) {
	var previous byte
	for {
		current, err := reader.ReadByte()
		if err != nil {
			return 0, err
		}
		hasNoBody := markerFirstReset <= current && current <= markerStart
		if previous == 0xFF && current != 0 && current != 0xFF && !hasNoBody {
			return current, nil
		}
		previous = current
	}
}

// jpegMemory is the most that the standard library takes to decode a frame.
func jpegMemory(config image.Config, frame []byte, progressive bool) int64 {
	// Each component takes three bytes. The second says how many blocks of it are in a unit, across and down.
	const firstSampling, padding = 7, 31
	var blocks, mostBlocks int64 = 0, 1
	for i := firstSampling; i < len(frame); i += 3 {
		inUnit := int64(frame[i]>>4) * int64(frame[i]&0x0F)
		blocks += inUnit
		mostBlocks = max(mostBlocks, inUnit)
	}
	memory := int64(config.Width+padding) * int64(config.Height+padding) * blocks / mostBlocks
	if progressive {
		memory *= 5 // Until the last scan, each sample also has a coefficient of four bytes.
	}
	if config.ColorModel != color.YCbCrModel && config.ColorModel != color.GrayModel {
		memory += 4 * pixels(config) // RGB and CMYK are copied into another picture.
	}
	return memory
}
