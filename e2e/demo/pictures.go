package main

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"math"
)

const pictureWidth, pictureHeight = 960, 540

// lights are the colours of a sky's top, its horizon and the nearest hill.
var lights = [][3]color.RGBA{
	{{92, 156, 204, 255}, {226, 238, 240, 255}, {22, 66, 62, 255}},
	{{58, 84, 138, 255}, {252, 196, 140, 255}, {30, 34, 58, 255}},
	{{128, 148, 166, 255}, {232, 228, 218, 255}, {40, 52, 58, 255}},
}

// landscape paints ranges of hills as a JPEG. Each place has its own skyline.
func landscape(place, light int) []byte {
	const ranges = 5
	top, horizon, near := lights[light][0], lights[light][1], lights[light][2]
	picture := image.NewRGBA(image.Rect(0, 0, pictureWidth, pictureHeight))
	for x := range pictureWidth {
		for y := range pictureHeight {
			picture.SetRGBA(x, y, blend(top, horizon, min(1.8*float64(y)/pictureHeight, 1)))
		}
		for depth := range ranges {
			nearness := float64(depth+1) / ranges
			colour := blend(blend(horizon, top, 0.35), near, nearness)
			for y := int(pictureHeight * (0.36 + 0.48*nearness + skyline(float64(x)/pictureWidth, place*ranges+depth))); y < pictureHeight; y++ {
				picture.SetRGBA(x, y, colour)
			}
		}
	}
	var encoded bytes.Buffer
	_ = jpeg.Encode(&encoded, picture, &jpeg.Options{Quality: 95}) // A buffer takes everything.
	return encoded.Bytes()
}

func skyline(across float64, seed int) (height float64) {
	for wave := 1.0; wave < 50; wave *= 2.1 {
		height += 0.07 / wave * math.Sin(5*wave*across+float64(seed*seed)*wave)
	}
	return height
}

func blend(from, to color.RGBA, share float64) color.RGBA {
	mix := func(a, b uint8) uint8 { return uint8(float64(a) + share*(float64(b)-float64(a))) }
	return color.RGBA{mix(from.R, to.R), mix(from.G, to.G), mix(from.B, to.B), 255}
}
