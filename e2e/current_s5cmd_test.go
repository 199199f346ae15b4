//go:build clients

package e2e_test

import "testing"

// s5cmdLargeSize is past the 50 MiB at which s5cmd uploads and downloads in parts.
const s5cmdLargeSize = 51 << 20

func startS5cmd(t *testing.T) *currentClient {
	t.Helper()
	s5cmd := startCurrentClient(t, "s5cmd")
	s5cmd.setEnv("S3_ENDPOINT_URL=" + s5cmd.proxy.URL)
	return s5cmd
}

func TestCurrentS5cmdSyncsInAllThreeDirections(t *testing.T) {
	s5cmd := startS5cmd(t)
	first, second := s5cmd.bucket("first"), s5cmd.bucket("second")
	tree, down := awkwardTree(t, s5cmdLargeSize), t.TempDir()
	syncs := [][]string{
		{"sync", tree + "/", "s3://first/tree/"},
		{"sync", "s3://first/tree/*", "s3://second/tree/"},
		{"sync", "s3://second/tree/*", down + "/"},
	}

	for _, sync := range syncs {
		s5cmd.run(sync...)
	}
	wantMultipartETag(t, first.expectAwkwardTree("tree/", s5cmdLargeSize))
	second.expectAwkwardTree("tree/", s5cmdLargeSize)
	wantSameTree(t, tree, down)

	for _, sync := range syncs {
		s5cmd.wantNoTransfer(sync...)
	}
	s5cmd.server.MustRun("check", "--deep")
}

// s5cmd writes a space in a copy's source as "+". A move that took the wrong source would lose the file.
func TestCurrentS5cmdCopiesAndMovesBetweenBuckets(t *testing.T) {
	const size = 1000
	s5cmd := startS5cmd(t)
	first, second := s5cmd.bucket("first"), s5cmd.bucket("second")
	s5cmd.run("cp", awkwardTree(t, size)+"/", "s3://first/tree/")

	s5cmd.run("cp", "s3://first/tree/*", "s3://second/copied/")
	second.expectAwkwardTree("copied/", size)

	s5cmd.run("mv", "s3://first/tree/*", "s3://second/moved/")
	second.expectAwkwardTree("moved/", size)
	first.expectNoAwkwardFiles("tree/")
}
