"""What Satstep uses of msgspec, on the standard library: slower, with the same results."""
