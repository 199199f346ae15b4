package main

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"math"
	"slices"
)

const longSide, shortSide = 810, 540

// shot is what a made-up photo shows.
type shot struct {
	// place chooses the shape of the land.
	place int
	land  land
	light light
	// upright photos are stored on their side, with an Exif orientation, as a phone stores them.
	upright bool
}

// jpeg paints the photo.
func (s shot) jpeg() []byte {
	width, height := longSide, shortSide
	if s.upright {
		width, height = height, width
	}
	c := camera{shot: s, width: float64(width), horizon: 0.6 * float64(height), focus: 0.9 * longSide}
	picture := image.NewRGBA(image.Rect(0, 0, longSide, shortSide))
	column := make([]rgb, height)
	for x := range width {
		c.paint(column, x)
		for y, colour := range column {
			if s.upright {
				picture.SetRGBA(y, width-1-x, colour.rgba())
			} else {
				picture.SetRGBA(x, y, colour.rgba())
			}
		}
	}
	var encoded bytes.Buffer
	_ = jpeg.Encode(&encoded, picture, &jpeg.Options{Quality: 85}) // A buffer takes everything.
	if s.upright {
		return slices.Insert(encoded.Bytes(), 2, []byte(turnClockwise)...)
	}
	return encoded.Bytes()
}

// turnClockwise is an Exif segment whose only tag is the orientation 6.
const turnClockwise = "\xFF\xE1\x00\x22Exif\x00\x00MM\x00\x2A\x00\x00\x00\x08\x00\x01" +
	"\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00\x00\x00\x00\x00"

// camera looks along the z axis, from a little above the water, whose height is 0.
type camera struct {
	shot
	// These are in pixels.
	width, horizon, focus float64
}

const eyeHeight = 0.05

// paint fills a column of pixels. It walks over the land from near to far, so each hill hides what is behind it.
func (c camera) paint(column []rgb, x int) {
	across := (float64(x) - c.width/2) / c.focus
	top := len(column) // Everything from here down is land or water.
	// shores has, for each pixel of water, the row at which that stretch of water ends.
	shores := make([]int, len(column))
	for distance := 0.12; distance < 12 && top > 0; distance *= 1.016 {
		height := c.heightAt(across*distance, distance, coarse)
		y := max(int(c.horizon-c.focus*(max(height, 0)-eyeHeight)/distance), 0)
		for ; top > y; top-- {
			if height <= 0 {
				shores[top-1] = top - 1
				continue
			}
			rise := eyeHeight + (c.horizon-float64(top))*distance/c.focus
			column[top-1] = c.ground(across, distance, rise, rise-height)
		}
	}
	for y := range top {
		column[y] = c.sky(across, (c.horizon-float64(y))/c.focus)
	}
	for y := top; y < len(column); y++ {
		if shores[y] == 0 {
			continue
		}
		if shores[y-1] != 0 {
			shores[y] = shores[y-1]
		}
		column[y] = c.water(column[:y], across, shores[y])
	}
}

// How many layers of noise make the land's outline, and its surface.
const coarse, fine = 6, 8

// heightAt shapes a valley that rises towards the sides and the distance.
func (c camera) heightAt(x, z float64, layers int) float64 {
	rough := eroded(0.6*x+float64(c.place)*17.3, 0.6*z+float64(c.place)*7.9, layers)
	aside := c.land.narrowness * (x - z*(noise(0.8*z, float64(c.place))-0.5))
	reach := math.Sqrt(aside*aside + 0.05*z*z)
	return c.land.height*rough*rough*reach/(reach+0.9)*ramp(reach, 0, 0.9) - 0.015 + c.land.meadow*rough
}

// ground colours a point that is seen at a height, which lies a little below the land found at that distance.
func (c camera) ground(across, distance, height, overshoot float64) rgb {
	x, step := across*distance, 0.002*distance
	// Shifting the sample with the height keeps a cliff from being one colour all the way up.
	z := distance + 1.5*overshoot
	here := c.heightAt(x, z, fine)
	slopeX, slopeZ := (c.heightAt(x+step, z, fine)-here)/step, (c.heightAt(x, z+step, fine)-here)/step
	flatness := 1 / math.Sqrt(1+slopeX*slopeX+slopeZ*slopeZ)
	patches := clouds(14*x, 7*z+9*height, 4)
	grain := noise(x*420/math.Sqrt(distance), (z+3*height)*160/math.Sqrt(distance))

	colour := c.land.grass.mix(c.land.trees.scale(0.6+0.8*grain), ramp(patches-0.5*height+0.15*grain, 0.3, 0.56))
	colour = colour.mix(c.land.rock, ramp(1-flatness+0.5*height+0.3*patches, 0.42, 0.7))
	colour = colour.mix(rgb{0.95, 0.96, 1}, ramp(height+0.5*flatness+0.3*patches-c.land.snowLine, 0.5, 0.56))

	sunlit := max((0.25+0.4*c.light.sunUp-slopeX*1.3*c.light.sunAcross+0.1*slopeZ)*flatness, 0)
	lit := colour.times(c.light.sun.scale(1.25 * sunlit).plus(c.light.zenith.mix(c.light.haze, 0.5).scale(0.5 * flatness)))
	mist := c.light.mist * distance * (1 + 1.5*math.Exp(-9*height))
	return lit.mix(c.air(across, 0.1), 1-math.Exp(-mist))
}

// air is the colour of a clear sky in one direction.
func (c camera) air(across, up float64) rgb {
	colour := c.light.haze.mix(c.light.zenith, ramp(up, -0.12, 0.5))
	fromSun := math.Hypot(across-c.light.sunAcross, 1.5*(up-c.light.sunUp))
	return colour.plus(c.light.sun.scale(0.5*math.Exp(-4*fromSun) + math.Exp(-40*fromSun)))
}

func (c camera) sky(across, up float64) rgb {
	distance := 1 / (max(up, 0) + 0.1)
	density := clouds(1.3*across*distance+float64(c.place)*3.1, 1.5*distance, 6) + c.light.cloud
	cloud := c.light.sun.mix(c.light.haze, 0.4).mix(c.light.zenith.mix(c.light.haze, 0.45).scale(0.85), ramp(density, 0.6, 0.9))
	return c.air(across, up).mix(cloud, 0.9*ramp(density, 0.48, 0.7)*ramp(up, 0, 0.12))
}

// water mirrors what is above its shore, through ripples.
func (c camera) water(above []rgb, across float64, shore int) rgb {
	below := float64(len(above)-shore) + 1
	down := max(float64(len(above))-c.horizon, 1) / c.focus
	ripple := clouds(9*across/down, 14/down, 3) - 0.5
	source := float64(shore) - below + ripple*(6+0.5*below)
	mirrored := above[min(max(int(source), 0), shore-1)]
	return mirrored.scale(0.85).mix(c.land.water.times(c.light.haze), min(0.12+1.5*down+0.2*ripple, 1))
}

// rgb is a colour whose parts run from 0 to about 1.
type rgb struct{ r, g, b float64 }

func (c rgb) plus(other rgb) rgb   { return rgb{c.r + other.r, c.g + other.g, c.b + other.b} }
func (c rgb) times(other rgb) rgb  { return rgb{c.r * other.r, c.g * other.g, c.b * other.b} }
func (c rgb) scale(by float64) rgb { return c.times(rgb{by, by, by}) }

func (c rgb) mix(other rgb, share float64) rgb { return c.scale(1 - share).plus(other.scale(share)) }

func (c rgb) rgba() color.RGBA {
	level := func(part float64) uint8 { return uint8(255 * min(max(part, 0), 1)) }
	return color.RGBA{level(c.r), level(c.g), level(c.b), 255}
}
