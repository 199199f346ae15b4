package web

import (
	"fmt"
	"image/color"
	"strings"

	"github.com/boombuler/barcode/qr"
)

// quietZone is the margin that a scanner needs, in modules.
const quietZone = 4

// QRCode is drawn as inline SVG, since the pages' policy forbids data: images.
type QRCode struct{ viewBox, path string }

// NewQRCode encodes text.
func NewQRCode(text string) (QRCode, error) {
	code, err := qr.Encode(text, qr.M, qr.Auto)
	if err != nil {
		return QRCode{}, fmt.Errorf("draw a QR code: %w", err)
	}
	var path strings.Builder
	size := code.Bounds().Dx()
	for y := range size {
		for x := range size {
			if code.At(x, y) == color.Black {
				fmt.Fprintf(&path, "M%d %dh1v1h-1z", x+quietZone, y+quietZone)
			}
		}
	}
	return QRCode{viewBox: fmt.Sprintf("0 0 %[1]d %[1]d", size+2*quietZone), path: path.String()}, nil
}
