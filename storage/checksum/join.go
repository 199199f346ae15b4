package checksum

import (
	"encoding/binary"
	"hash/crc32"
)

// field is arithmetic modulo a CRC's polynomial, with the bits reflected.
type field struct {
	polynomial uint64
	width      int
	// shifts[i] is x to the power of the bits in 2^i bytes.
	shifts [63]uint64
}

var fields = map[Algorithm]*field{
	CRC32: newField(crc32.IEEE, 32), CRC32C: newField(crc32.Castagnoli, 32), CRC64NVME: newField(0x9a6c9329ac4bc9b5, 64),
}

func newField(polynomial uint64, width int) *field {
	f := &field{polynomial: polynomial, width: width}
	f.shifts[0] = 1 << (width - 1 - 8)
	for i := 1; i < len(f.shifts); i++ {
		f.shifts[i] = f.multiply(f.shifts[i-1], f.shifts[i-1])
	}
	return f
}

func (f *field) multiply(a, b uint64) (product uint64) {
	for bit := f.width - 1; bit >= 0; bit-- {
		product ^= b * (a >> bit & 1)
		b = b>>1 ^ f.polynomial*(b&1)
	}
	return product
}

// join relies on a CRC being linear: it shifts the first CRC past the bytes of the second, and adds the two.
func (f *field) join(first, second uint64, secondSize int64) uint64 {
	for i := 0; secondSize > 0; i, secondSize = i+1, secondSize>>1 {
		if secondSize&1 == 1 {
			first = f.multiply(first, f.shifts[i])
		}
	}
	return first ^ second
}

// JoinCRC32C returns the CRC32C of two stretches of bytes, one after the other.
func JoinCRC32C(first, second uint32, secondSize int64) uint32 {
	return uint32(fields[CRC32C].join(uint64(first), uint64(second), secondSize))
}

// Joinable reports whether Join works for the algorithm, as it does for the CRCs.
func (a Algorithm) Joinable() bool { return fields[a] != nil }

// Join returns the checksum of the parts' bytes, from their checksums and sizes.
func (a Algorithm) Join(parts []Sum, sizes []int64) Sum {
	f := fields[a]
	var joined uint64
	for i, part := range parts {
		var crc uint64
		for _, b := range part.digest() {
			crc = crc<<8 | uint64(b)
		}
		joined = f.join(joined, crc, sizes[i])
	}
	return a.Of(binary.BigEndian.AppendUint64(nil, joined)[8-f.width/8:])
}
