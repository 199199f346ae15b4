package main

import "sync"

// A photo is painted the first time that it is asked for, which takes about a fifth of a second.
type photo func() []byte

func photoOf(place int, land land, light light) photo {
	return sync.OnceValue(shot{place: place, land: land, light: light}.jpeg)
}

func uprightPhotoOf(place int, land land, light light) photo {
	return sync.OnceValue(shot{place: place, land: land, light: light, upright: true}.jpeg)
}

// The photos that appear in more than one place.
var (
	northShore    = photoOf(3, fells, noon)
	summitAtNoon  = photoOf(16, winter, noon)
	summitAtDusk  = photoOf(16, winter, twilight)
	firstLight    = photoOf(3, fells, golden)
	ridge         = photoOf(11, peaks, overcast)
	valley        = photoOf(8, autumn, overcast)
	headland      = photoOf(22, islands, noon)
	islandsAtDusk = photoOf(24, islands, golden)
)

// album is a week's walking, in the order in which it was taken.
var album = []photo{
	photoOf(1, fells, noon), firstLight, uprightPhotoOf(19, pasture, noon), headland, photoOf(4, fells, sunset),
	summitAtNoon, northShore, uprightPhotoOf(6, autumn, golden), ridge, islandsAtDusk,
	photoOf(20, pasture, morning), summitAtDusk, uprightPhotoOf(23, islands, morning), valley, photoOf(21, islands, twilight),
}

// paintAhead paints the photos in the background, while the story waits for the database.
func paintAhead() {
	for _, photo := range album {
		go photo()
	}
}
