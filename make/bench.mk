.PHONY: bench-rust
bench: bench-rust

bench-rust:
	$(CARGO) bench --locked --bench speed -- $(SECTIONS)
