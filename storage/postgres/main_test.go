package postgres_test

import (
	"testing"

	"cairn/storage/postgres/pgtest"
)

func TestMain(m *testing.M) { pgtest.Main(m) }
