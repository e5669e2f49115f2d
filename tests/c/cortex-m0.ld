/* A micro:bit with no startup code: the stack's top, and then main as the reset vector. Static RAM would go unset. */
ENTRY(main)
SECTIONS {
  .text 0 : { LONG(0x20004000) LONG(main | 1) *(.text*) *(.rodata*) }
  .data 0x20000000 : { *(.data*) *(.bss*) }
  /DISCARD/ : { *(.ARM.exidx*) }
}
ASSERT(SIZEOF(.data) == 0, "static RAM is used")
