package store

// probe finds nothing missing: the file systems of Windows have locks and shared mappings.
func probe(string) fileSystem { return fileSystem{} }
