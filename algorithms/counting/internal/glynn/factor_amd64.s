#include "textflag.h"

// SUM sets a register to the sums of a slot in sixteen lanes.
#define SUM(slot, to) \
	VPBROADCASTW (2*(slot))(SI), to; \
	VPADDW       (128*(slot))(BX), to, to

// TRIPLE sets a register to the products of three slots.
#define TRIPLE(slot, to) \
	SUM(slot, to);      \
	SUM(slot+1, Y8);    \
	SUM(slot+2, Y9);    \
	VPMULLW Y8, to, to; \
	VPMULLW Y9, to, to

// EIGHT multiplies eight lanes of the four triples in X0 to X3, in pairs to 32 bits and then to 64, and stores them.
#define EIGHT(offset) \
	VPMOVZXWD    X0, Y4;          \
	VPMOVZXWD    X1, Y5;          \
	VPMOVZXWD    X2, Y6;          \
	VPMOVZXWD    X3, Y7;          \
	VPMULLD      Y5, Y4, Y4;      \
	VPMULLD      Y7, Y6, Y6;      \
	VPMOVZXDQ    X4, Y5;          \
	VPMOVZXDQ    X6, Y7;          \
	VPMULUDQ     Y7, Y5, Y5;      \
	VMOVDQU      Y5, (offset)(DI); \
	VEXTRACTI128 $1, Y4, X4;      \
	VEXTRACTI128 $1, Y6, X6;      \
	VPMOVZXDQ    X4, Y5;          \
	VPMOVZXDQ    X6, Y7;          \
	VPMULUDQ     Y7, Y5, Y5;      \
	VMOVDQU      Y5, (offset+32)(DI)

// func vectorFactor(shared *[12]int16, own *[12][64]int16, sizes *[64]uint64) (negative, zero uint64)
TEXT ·vectorFactor(SB), NOSPLIT, $0-40
	MOVQ  shared+0(FP), SI
	MOVQ  own+8(FP), BX
	MOVQ  sizes+16(FP), DI
	MOVQ  $4, CX
	VPXOR Y10, Y10, Y10

sixteen:
	TRIPLE(0, Y0)
	TRIPLE(3, Y1)
	TRIPLE(6, Y2)
	TRIPLE(9, Y3)

	// The sign of a product is the XOR of the signs.
	VPXOR  Y0, Y1, Y4
	VPXOR  Y2, Y3, Y5
	VPXOR  Y4, Y5, Y4
	VPABSW Y0, Y0
	VPABSW Y1, Y1
	VPABSW Y2, Y2
	VPABSW Y3, Y3

	// It is 0 if the least magnitude is.
	VPMINUW  Y0, Y1, Y5
	VPMINUW  Y2, Y3, Y6
	VPMINUW  Y5, Y6, Y5
	VPCMPEQW Y10, Y5, Y5

	// The signs go to the lower half of a mask, and the zeros to its upper half. Each turn shifts them into R8 and R9 from above.
	VPACKSSWB Y5, Y4, Y4
	VPERMQ    $0xd8, Y4, Y4
	VPMOVMSKB Y4, AX
	SHRQ      $16, R8
	SHRQ      $16, R9
	MOVQ      AX, R10
	SHLQ      $48, R10
	ORQ       R10, R8
	SHRQ      $16, AX
	SHLQ      $48, AX
	ORQ       AX, R9

	EIGHT(0)
	VEXTRACTI128 $1, Y0, X0
	VEXTRACTI128 $1, Y1, X1
	VEXTRACTI128 $1, Y2, X2
	VEXTRACTI128 $1, Y3, X3
	EIGHT(64)

	ADDQ $32, BX
	ADDQ $128, DI
	DECQ CX
	JNZ  sixteen

	MOVQ R8, negative+24(FP)
	MOVQ R9, zero+32(FP)
	VZEROUPPER
	RET
