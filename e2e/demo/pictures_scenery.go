package main

// land is a kind of country.
type land struct {
	height, narrowness float64
	// meadow lifts the valley's floor out of the water.
	meadow                    float64
	snowLine                  float64
	grass, trees, rock, water rgb
}

var (
	fells = land{
		height: 0.8, narrowness: 0.8, snowLine: 9,
		grass: rgb{0.44, 0.46, 0.24}, trees: rgb{0.16, 0.24, 0.13}, rock: rgb{0.46, 0.42, 0.35}, water: rgb{0.08, 0.2, 0.24},
	}
	autumn = land{
		height: 0.7, narrowness: 1.2, snowLine: 9,
		grass: rgb{0.5, 0.44, 0.25}, trees: rgb{0.36, 0.24, 0.13}, rock: rgb{0.42, 0.36, 0.32}, water: rgb{0.1, 0.14, 0.16},
	}
	peaks = land{
		height: 1.45, narrowness: 0.8, snowLine: 0.55,
		grass: rgb{0.34, 0.42, 0.2}, trees: rgb{0.08, 0.19, 0.12}, rock: rgb{0.38, 0.37, 0.38}, water: rgb{0.04, 0.4, 0.44},
	}
	winter = land{
		height: 1.15, narrowness: 0.9, snowLine: 0.16,
		grass: rgb{0.5, 0.47, 0.4}, trees: rgb{0.1, 0.15, 0.14}, rock: rgb{0.25, 0.25, 0.28}, water: rgb{0.1, 0.17, 0.25},
	}
	pasture = land{
		height: 0.85, narrowness: 0.5, meadow: 0.045, snowLine: 0.8,
		grass: rgb{0.48, 0.52, 0.24}, trees: rgb{0.26, 0.35, 0.16}, rock: rgb{0.48, 0.45, 0.4}, water: rgb{0.1, 0.22, 0.3},
	}
	islands = land{
		height: 0.6, narrowness: 0.4, meadow: -0.14, snowLine: 9,
		grass: rgb{0.55, 0.54, 0.3}, trees: rgb{0.2, 0.3, 0.15}, rock: rgb{0.55, 0.48, 0.4}, water: rgb{0.03, 0.3, 0.42},
	}
)

// light is a time of day and its weather.
type light struct {
	zenith, haze, sun rgb
	// sunAcross and sunUp place the sun. The edges of a photo are at about 0.55.
	sunAcross, sunUp float64
	cloud, mist      float64
}

var (
	noon     = light{rgb{0.22, 0.44, 0.74}, rgb{0.72, 0.84, 0.95}, rgb{1.1, 1.06, 0.98}, -0.7, 0.9, -0.03, 0.07}
	morning  = light{rgb{0.33, 0.53, 0.78}, rgb{0.93, 0.88, 0.8}, rgb{1.1, 0.95, 0.75}, 0.6, 0.4, -0.08, 0.12}
	golden   = light{rgb{0.27, 0.42, 0.64}, rgb{0.96, 0.76, 0.52}, rgb{1.2, 0.85, 0.5}, -0.5, 0.25, 0, 0.075}
	sunset   = light{rgb{0.2, 0.3, 0.46}, rgb{0.82, 0.56, 0.42}, rgb{1, 0.66, 0.36}, 0.12, 0.15, 0.04, 0.09}
	overcast = light{rgb{0.4, 0.46, 0.54}, rgb{0.78, 0.81, 0.83}, rgb{0.8, 0.8, 0.78}, 0.4, 0.9, 0.16, 0.13}
	twilight = light{rgb{0.13, 0.24, 0.44}, rgb{0.62, 0.6, 0.7}, rgb{0.72, 0.54, 0.5}, -0.6, 0, -0.05, 0.08}
)
