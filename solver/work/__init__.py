"""Work by hand: marking one written run, and setting and marking a class's assignment."""
