# `npm run build:native` rebuilds the shipped helpers. .ci/install-packages lists the Debian packages that it needs.

SOURCES := $(sort $(filter-out %.bpf.c,$(wildcard */*.c */*/*.c)))
HEADERS := $(wildcard */*.h */*/*.h)
CFLAGS := -std=c11 -D_GNU_SOURCE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wformat=2 -Werror
HARDEN := -O2 -fstack-protector-strong -ffunction-sections -fdata-sections -fno-pie -no-pie
OUT := ../dist/native
PROGRAM := ../build/native/program

TRIPLE_x64 := x86_64
TRIPLE_arm64 := aarch64
MUSL_LIB = /usr/lib/$(TRIPLE_$*)-linux-musl
MUSL_INCLUDE = /usr/include/$(TRIPLE_$*)-linux-musl

.PHONY: all sanitized
all: $(OUT)/helper-linux-x64 $(OUT)/helper-linux-arm64

# The eBPF program's bare instructions, as a C initializer. They hold no path, date or debugging data.
$(PROGRAM).inc: job/ebpf/program.bpf.c job/ebpf/shared.h Makefile
	mkdir -p $(@D)
	clang-14 -target bpfel -mcpu=v2 -std=gnu11 -ffreestanding -O2 -Wall -Wextra -Werror -c -o $(PROGRAM).o $<
	objcopy -I elf64-little -O binary -j program $(PROGRAM).o $(PROGRAM).bin
	od -An -v -tu1 $(PROGRAM).bin | sed 's/[0-9][0-9]*/&,/g' > $@

# Linked with musl, which is small and whose licence suits a static program. No build id, so that builds repeat exactly.
$(OUT)/helper-linux-%: $(SOURCES) $(HEADERS) $(PROGRAM).inc Makefile
	mkdir -p $(OUT)
	$(TRIPLE_$*)-linux-gnu-gcc $(CFLAGS) $(HARDEN) -nostdinc -isystem $(MUSL_INCLUDE) -static -nostdlib -s \
	  -I. -DPROGRAM_BYTES='"$(PROGRAM).inc"' \
	  -Wl,--gc-sections,--build-id=none -o $@ $(MUSL_LIB)/crt1.o $(MUSL_LIB)/crti.o $(SOURCES) \
	  -Wl,--start-group $(MUSL_LIB)/libc.a -lgcc -Wl,--end-group $(MUSL_LIB)/crtn.o

# For the tests, which name the file in SANITIZED. It lacks the eBPF program, and so needs no clang.
sanitized:
	$(CC) $(CFLAGS) -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all -o $(SANITIZED) $(SOURCES)
