# make                                      builds $(OUT)
# make flash PORT=/dev/ttyACM0              builds and uploads it
# make flash PORT=/dev/ttyUSB0 BOOT=57600   for a Nano with the old boot loader
PORT ?= /dev/ttyACM0
BOOT ?= 115200
BAUD ?= 1000000
OUT ?= generated/dotwire-bridge.hex

WARNINGS ?= -Wall -Wextra
CFLAGS = -mmcu=atmega328p -std=gnu11 -Os -flto $(WARNINGS) -DF_CPU=16000000UL -DLINE_BAUD=$(BAUD)UL

.PHONY: build flash
build:
	mkdir -p "$$(dirname "$(OUT)")"
	avr-gcc $(CFLAGS) -o "$(OUT).elf" *.c
	avr-objcopy -O ihex -R .eeprom "$(OUT).elf" "$(OUT)"

flash: build
	avrdude -p atmega328p -c arduino -P "$(PORT)" -b $(BOOT) -U "flash:w:$(OUT):i"
