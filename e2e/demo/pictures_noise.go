package main

import (
	"math"
	"math/rand/v2"
)

// lattice has a random value for each whole x and y. It repeats.
var lattice = func() (values [256][256]float32) {
	random := rand.New(rand.NewPCG(1, 2))
	for y := range values {
		for x := range values[y] {
			values[y][x] = random.Float32()
		}
	}
	return values
}()

// slopingNoise varies smoothly between 0 and 1. It also returns its slopes.
func slopingNoise(x, y float64) (value, slopeX, slopeY float64) {
	left, top := math.Floor(x), math.Floor(y)
	i, j := uint8(int(left)), uint8(int(top))
	a, b, c, d := float64(lattice[j][i]), float64(lattice[j][i+1]), float64(lattice[j+1][i]), float64(lattice[j+1][i+1])
	x, y = x-left, y-top
	u, v, twist := x*x*(3-2*x), y*y*(3-2*y), a-b-c+d
	return a + (b-a)*u + (c-a)*v + twist*u*v, 6 * x * (1 - x) * (b - a + twist*v), 6 * y * (1 - y) * (c - a + twist*u)
}

func noise(x, y float64) float64 {
	value, _, _ := slopingNoise(x, y)
	return value
}

// finer doubles a point's distance from the origin, and turns it so that layers of noise do not line up.
func finer(x, y float64) (float64, float64) { return 1.6*x - 1.2*y, 1.2*x + 1.6*y }

// clouds adds up ever finer layers of noise. Its values lie around 0.5.
func clouds(x, y float64, layers int) (sum float64) {
	weight := 0.5
	for range layers {
		sum += weight * noise(x, y)
		x, y = finer(x, y)
		weight *= 0.52
	}
	return sum
}

// eroded is like clouds, but has less detail on slopes, as weathered hills do. Its values lie around 0.8.
func eroded(x, y float64, layers int) (sum float64) {
	var slopeX, slopeY float64
	weight := 0.85
	for range layers {
		value, dx, dy := slopingNoise(x, y)
		slopeX += dx
		slopeY += dy
		sum += weight * value / (1 + 0.5*(slopeX*slopeX+slopeY*slopeY))
		x, y = finer(x, y)
		weight *= 0.5
	}
	return 0.2 + sum
}

// ramp rises smoothly from 0 to 1 as a value goes from one bound to the other.
func ramp(value, from, to float64) float64 {
	t := min(max((value-from)/(to-from), 0), 1)
	return t * t * (3 - 2*t)
}
