package thumbnail

import (
	"bytes"
	"image"
	"image/jpeg"
	"image/png"

	"golang.org/x/image/draw"
)

const jpegQuality = 82

// shrink fits a picture into a square. It samples the picture at twice the size and then averages, which looks
// nearly as good as a filter over every pixel, and costs the same however large the picture is.
func shrink(picture image.Image, size Size) *image.RGBA {
	width, height := picture.Bounds().Dx(), picture.Bounds().Dy()
	longest := max(width, height)
	if longest <= int(size) {
		return resample(picture, width, height)
	}
	width = max((width*int(size)+longest/2)/longest, 1)
	height = max((height*int(size)+longest/2)/longest, 1)
	if longest > 2*int(size) {
		picture = resample(picture, 2*width, 2*height)
	}
	return resample(picture, width, height)
}

func resample(picture image.Image, width, height int) *image.RGBA {
	result := image.NewRGBA(image.Rect(0, 0, width, height))
	draw.ApproxBiLinear.Scale(result, result.Bounds(), picture, picture.Bounds(), draw.Src, nil)
	return result
}

// A turn is what must be done to stored pixels for them to be upright. The mirroring comes first.
type turn struct{ mirrorX, mirrorY, swapAxes bool }

// turns has the orientations of Exif. Any other value means that the picture is upright, as 1 does.
var turns = map[int64]turn{
	2: {mirrorX: true},
	3: {mirrorX: true, mirrorY: true},
	4: {mirrorY: true},
	5: {swapAxes: true},
	6: {mirrorY: true, swapAxes: true},
	7: {mirrorX: true, mirrorY: true, swapAxes: true},
	8: {mirrorX: true, swapAxes: true},
}

func turnUpright(picture *image.RGBA, orientation int64) *image.RGBA {
	turn, ok := turns[orientation]
	if !ok {
		return picture
	}
	width, height := picture.Rect.Dx(), picture.Rect.Dy()
	bounds := picture.Rect
	if turn.swapAxes {
		bounds = image.Rect(0, 0, height, width)
	}
	upright := image.NewRGBA(bounds)
	for y := range height {
		for x := range width {
			toX, toY := x, y
			if turn.mirrorX {
				toX = width - 1 - x
			}
			if turn.mirrorY {
				toY = height - 1 - y
			}
			if turn.swapAxes {
				toX, toY = toY, toX
			}
			upright.SetRGBA(toX, toY, picture.RGBAAt(x, y))
		}
	}
	return upright
}

// encode writes a JPEG, or a PNG if the picture is partly transparent.
func encode(picture *image.RGBA) (Thumbnail, error) {
	var encoded bytes.Buffer
	if !picture.Opaque() {
		err := png.Encode(&encoded, picture)
		return Thumbnail{bytes.Clone(encoded.Bytes()), "image/png"}, err
	}
	err := jpeg.Encode(&encoded, picture, &jpeg.Options{Quality: jpegQuality})
	return Thumbnail{bytes.Clone(encoded.Bytes()), "image/jpeg"}, err
}
