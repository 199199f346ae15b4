//go:build !linux

package blob

import "os"

func writingBack(file *os.File) File { return file }
